import { smallTextPage } from '../tests/fixtures/small-text.ts';
import { test } from '../tests/support/test.ts';

const BY_RATE = { bitrate: 5_000_000 };
const BY_QUANTIZER = { bitrateMode: 'quantizer' };
const CANDIDATES = [
  ['VP8 at 5 Mbit/s', { codec: 'vp8', ...BY_RATE }],
  ['H.264 at 5 Mbit/s', { codec: 'avc1.640028', ...BY_RATE }],
  ['H.264 at quantizer 28', { codec: 'avc1.640028', ...BY_QUANTIZER }, { avc: { quantizer: 28 } }],
  ['VP9 at 5 Mbit/s', { codec: 'vp09.00.40.08', ...BY_RATE }],
  ['VP9 at quantizer 24', { codec: 'vp09.00.40.08', ...BY_QUANTIZER }, { vp9: { quantizer: 24 } }],
  ['AV1 at 5 Mbit/s', { codec: 'av01.0.08M.08', ...BY_RATE }],
  ['AV1 at quantizer 96', { codec: 'av01.0.08M.08', ...BY_QUANTIZER }, { av1: { quantizer: 96 } }],
];

/** Encodes five still seconds and one of scrolling, at the recorder's frame rates, and decodes the first frame. */
async function measure([png, settings, options]) {
  const [width, height, STILL_FRAMES, SCROLL_FRAMES] = [1440, 814, 25, 30];
  const config = { ...settings, width, height, contentHint: 'detail', avc: { format: 'annexb' } };
  if (!(await VideoEncoder.isConfigSupported(config)).supported) return 'not supported';
  const picture = await createImageBitmap(new Blob([Uint8Array.fromBase64(png)]));
  const context = new OffscreenCanvas(width, picture.height).getContext('2d');
  context.drawImage(picture, 0, 0);
  const { data } = context.getImageData(0, 0, width, picture.height);
  const luma = new Uint8Array(data.length / 4).map((_, at) => 16.5 + (data[at * 4 + 1] * 219) / 255);
  const chunks = [];
  const encoder = new VideoEncoder({ output: (chunk) => chunks.push(chunk), error: reportError });
  encoder.configure(config);
  async function play(count, start, frameRate, step) {
    const [began, before] = [performance.now(), chunks.length];
    for (let index = 0; index < count; index++) {
      const planes = new Uint8Array(width * height * 1.5).fill(128);
      planes.set(luma.subarray(index * step * width, (index * step + height) * width));
      const timing = { timestamp: (start + index / frameRate) * 1e6, duration: 1e6 / 30 };
      const frame = new VideoFrame(planes, {
        format: 'I420',
        codedWidth: width,
        codedHeight: height,
        ...timing,
      });
      encoder.encode(frame, options);
      frame.close();
    }
    await encoder.flush();
    const bytes = chunks.slice(before).reduce((sum, chunk) => sum + chunk.byteLength, 0);
    return `${Math.round(bytes / 1000)} KB, ${((performance.now() - began) / count).toFixed(0)} ms a frame`;
  }
  const [still, scrolling] = [await play(STILL_FRAMES, 0, 5, 0), await play(SCROLL_FRAMES, 5, 30, 11)];
  const { promise, resolve, reject } = Promise.withResolvers();
  const decoder = new VideoDecoder({ output: resolve, error: reject });
  decoder.configure({ codec: config.codec });
  decoder.decode(chunks[0]);
  await decoder.flush();
  const first = await promise;
  const decoded = new Uint8Array(first.allocationSize());
  await first.copyTo(decoded);
  const error = decoded.subarray(0, width * height).reduce((sum, y, at) => sum + (y - luma[at]) ** 2, 0);
  const psnr = 10 * Math.log10((219 ** 2 * width * height) / error);
  return `first frame ${psnr.toFixed(1)} dB; still ${still}; scrolling ${scrolling}`;
}

test('codecs', async ({ app, site }) => {
  const stage = await app.open(site.add(smallTextPage()));
  await stage.setViewportSize({ width: 1440, height: 1200 });
  const png = (await stage.screenshot()).toString('base64');
  const page = await app.open(app.url('src/library/index.html'));
  for (const [name, settings, options] of CANDIDATES)
    console.log(`${name}: ${await page.evaluate(measure, [png, settings, options])}`);
});

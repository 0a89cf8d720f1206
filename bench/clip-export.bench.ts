import { readFileSync } from 'node:fs';
import { test } from '../tests/support/test.ts';
import { button, chooseFromMenu, draw, openImage } from '../tests/support/user/basics.ts';
import { ffmpeg } from '../tests/support/user/recording.ts';
import { peakDuring } from './memory.ts';
import { median, reportRatio } from './report.ts';

const SECONDS = 5;

/** A moving test card at 1080p with a tone, played `times` times. */
function makeClip(times) {
  const [once, looped] = ['once.webm', 'looped.webm'].map((name) => test.info().outputPath(name));
  const sources = ['testsrc=s=1920x1080:r=30', 'sine=440'].flatMap((source) => ['-f', 'lavfi', '-i', source]);
  const codecs = ['-c:v', 'libvpx', '-deadline', 'realtime', '-b:v', '5M', '-g', '60', '-c:a', 'libopus'];
  ffmpeg(...sources, ...codecs, '-pix_fmt', 'yuv420p', '-t', String(SECONDS), once);
  ffmpeg('-stream_loop', String(times - 1), '-i', once, '-c', 'copy', looped);
  return readFileSync(looped);
}

async function openWithBlurAndCut(app, bytes) {
  const editor = await openImage(app, bytes, 'card.webm');
  await editor.getByRole('slider', { name: 'Position' }).fill('2');
  await chooseFromMenu(editor, 'Edit Clip', 'Cut from Here');
  await editor.getByRole('slider', { name: 'Position' }).fill('2.3');
  await chooseFromMenu(editor, 'Edit Clip', 'End Cut Here');
  await draw(editor, 'Blur', [100, 100], [500, 200]);
  return editor;
}

const download = (editor) =>
  Promise.all([editor.waitForEvent('download', { timeout: 0 }), button(editor, 'Download').click()]);

async function bareConversion(base64) {
  const { BlobSource, BufferTarget, Conversion, Input, Output, QUALITY_HIGH, WEBM, WebMOutputFormat } =
    globalThis.Mediabunny;
  const source = new BlobSource(new Blob([Uint8Array.fromBase64(base64)]));
  const start = performance.now();
  const conversion = await Conversion.init({
    input: new Input({ formats: [WEBM], source }),
    output: new Output({ target: new BufferTarget(), format: new WebMOutputFormat() }),
    video: { codec: 'vp9', quality: QUALITY_HIGH, forceTranscode: true },
    audio: { codec: 'opus', forceTranscode: true },
  });
  await conversion.execute();
  return performance.now() - start;
}

test('clip export', async ({ app }) => {
  const bytes = makeClip(1);
  const editor = await openWithBlurAndCut(app, bytes);
  const library = readFileSync('node_modules/mediabunny/dist/bundles/mediabunny.cjs', 'utf8');
  await editor.evaluate(`${library}\n;globalThis.Mediabunny = Mediabunny; undefined`);
  const [ours, bare] = [[], []];
  for (let round = 0; round < 3; round++) {
    bare.push(await editor.evaluate(bareConversion, bytes.toString('base64')));
    const start = performance.now();
    await download(editor);
    ours.push(performance.now() - start);
  }
  reportRatio('A 1080p export with a blur and a cut', median(ours), median(bare), 1.3);
});

test('@long memory of a clip export', async ({ startBrowser }) => {
  async function peakFor(times) {
    const app = await startBrowser();
    const megabytes = await peakDuring(app, download(await openWithBlurAndCut(app, makeClip(times))), 500);
    await app.context.close();
    return megabytes;
  }
  const [short, long] = [await peakFor(1), await peakFor(10)];
  reportRatio('Peak memory of exporting ten times the clip', long, short, 1.3, 'MB');
});

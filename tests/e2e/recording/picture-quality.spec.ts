import { writeFileSync } from 'node:fs';
import { smallTextPage } from '../../fixtures/small-text.ts';
import { expect, test } from '../../support/test.ts';
import { button } from '../../support/user/basics.ts';
import { connectDrive } from '../../support/user/drive.ts';
import {
  clipAfter,
  ffmpeg,
  PICK_STAGE,
  readVideo,
  startRecording,
  storedClip,
  untilRecorded,
} from '../../support/user/recording.ts';

const greyPixels = (file) =>
  ffmpeg('-i', file, '-fps_mode', 'vfr', '-pix_fmt', 'gray', '-f', 'rawvideo', '-');

/** Records a page of small text in a window of this size, and returns the luma of the page and of each frame. */
async function recordText({ startBrowser, site }, windowSize, seconds) {
  const app = await startBrowser({ args: [PICK_STAGE, `--window-size=${windowSize}`] });
  const stage = await app.open(site.add(smallTextPage()));
  const editor = await app.open(app.url('src/editor/index.html'));
  await startRecording(editor);
  await untilRecorded(editor, seconds);
  await button(editor, 'Pause').click();
  const screenshot = test.info().outputPath('page.png');
  writeFileSync(screenshot, await stage.screenshot());
  await editor.bringToFront();
  const clip = await clipAfter(app, () => button(editor, 'Stop Recording').click());
  const { capture, video } = await storedClip(editor);
  const [{ width, height }] = video.streams;
  expect(capture.source).toMatchObject({ width, height });
  function framesOf({ file }) {
    const [all, area] = [greyPixels(file), width * height];
    return Array.from({ length: all.length / area }, (_, at) => all.subarray(at * area, (at + 1) * area));
  }
  return { app, clip, page: greyPixels(screenshot), frames: framesOf(video), framesOf, width, height };
}

test('small text is sharp from the first frame, also in the MP4 that goes to Drive', async ({
  startBrowser,
  site,
  google: { drive },
}) => {
  const { app, clip, page, frames, framesOf } = await recordText({ startBrowser, site }, '1440,957', 2);
  expect(frames[0]).toHaveLength(page.length);
  const psnrOf = (frame) =>
    10 *
    Math.log10((255 ** 2 * page.length) / page.reduce((sum, luma, at) => sum + (luma - frame[at]) ** 2, 0));
  expect(Math.min(...frames.map(psnrOf))).toBeGreaterThan(36);

  await connectDrive(app);
  await clip.bringToFront();
  await button(clip, 'Get Drive Link').click();
  await expect(clip.getByText('Link copied.')).toBeVisible();
  const [file] = drive.files();
  const video = readVideo(file.revisions.at(-1).bytes);
  expect([file.name.slice(-4), file.mimeType, video.streams[0].codec_name]).toEqual([
    '.mp4',
    'video/mp4',
    'h264',
  ]);
  expect(Math.min(...framesOf(video).map(psnrOf))).toBeGreaterThan(40);
});

test('a tab of an odd size gets no black edge', async ({ startBrowser, site }) => {
  const { frames, width, height } = await recordText({ startBrowser, site }, '1441,957', 1);
  const mean = (count, lumaAt) =>
    Array.from({ length: count }, (_, at) => lumaAt(at)).reduce((a, b) => a + b) / count;
  for (const frame of [frames[0], frames.at(-1)]) {
    for (const y of [0, height - 1]) expect(mean(width, (x) => frame[y * width + x])).toBeGreaterThan(100);
    for (const x of [0, width - 1]) expect(mean(height, (y) => frame[y * width + x])).toBeGreaterThan(100);
  }
});

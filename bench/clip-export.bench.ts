import { readFileSync } from 'node:fs';
import { DEFAULT_BUBBLE } from '../src/core/recording/bubble.ts';
import { test } from '../tests/support/test.ts';
import {
  button,
  chooseFromMenu,
  draw,
  openImage,
  putRecords,
  storedRecords,
} from '../tests/support/user/basics.ts';
import { ffmpeg } from '../tests/support/user/recording.ts';
import { peakDuring } from './memory.ts';
import { median, reportRatio, reportSeconds } from './report.ts';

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

async function compare(editor, bytes, what, target) {
  const library = readFileSync('node_modules/mediabunny/dist/bundles/mediabunny.cjs', 'utf8');
  await editor.evaluate(`${library}\n;globalThis.Mediabunny = Mediabunny; undefined`);
  const [ours, bare] = [[], []];
  for (let round = 0; round < 3; round++) {
    bare.push(await editor.evaluate(bareConversion, bytes.toString('base64')));
    const start = performance.now();
    await download(editor);
    ours.push(performance.now() - start);
  }
  reportRatio(`A 1080p export with ${what}`, median(ours), median(bare), target);
}

/** Stores a moving camera video beside the clip, as a recording with the camera on does. */
async function addBubble(editor) {
  const path = test.info().outputPath('camera.webm');
  ffmpeg(
    '-f',
    'lavfi',
    '-i',
    `testsrc2=s=640x480:r=30:d=${SECONDS}`,
    '-c:v',
    'libvpx',
    '-deadline',
    'realtime',
    path,
  );
  const [capture] = await storedRecords(editor, 'captures');
  await editor.evaluate(
    ([key, base64]) =>
      new Promise((resolve) => {
        indexedDB.open('screenshot-capture-pro').onsuccess = ({ target }) => {
          const blob = new Blob([Uint8Array.fromBase64(base64)], { type: 'video/webm' });
          target.result
            .transaction('images', 'readwrite')
            .objectStore('images')
            .put({ blob }, key).onsuccess = resolve;
        };
      }),
    [`camera:${capture.source.id}`, readFileSync(path).toString('base64')],
  );
  const clip = { ...capture.clip, cameraSeconds: SECONDS };
  await putRecords(editor, 'captures', [[capture.id, { ...capture, clip, bubble: DEFAULT_BUBBLE }]]);
  await editor.reload();
  await button(editor, 'Camera Bubble').waitFor();
}

async function addZoom(editor) {
  await editor.getByRole('slider', { name: 'Position' }).fill('1');
  await chooseFromMenu(editor, 'Edit Clip', 'Add Zoom');
}

test('clip export', async ({ app }) => {
  const bytes = makeClip(1);
  for (const [what, edit] of [
    ['a camera bubble', addBubble],
    ['a background', (editor) => chooseFromMenu(editor, 'More Tools', 'Background')],
    ['a zoom', addZoom],
  ]) {
    const editor = await openImage(app, bytes, 'card.webm');
    await edit(editor);
    await compare(editor, bytes, what, 1.5);
    await editor.close();
  }
  await compare(await openWithBlurAndCut(app, bytes), bytes, 'a blur and a cut', 1.3);
});

test('an unedited MP4 of ten minutes', async ({ app }) => {
  const [once, looped] = ['once.mp4', 'looped.mp4'].map((name) => test.info().outputPath(name));
  ffmpeg(
    '-f',
    'lavfi',
    '-i',
    'testsrc=s=1920x1080:r=30',
    '-f',
    'lavfi',
    '-i',
    'sine=440',
    '-pix_fmt',
    'yuv420p',
    '-t',
    '10',
    once,
  );
  ffmpeg('-stream_loop', '59', '-i', once, '-c', 'copy', looped);
  const editor = await openImage(app, readFileSync(looped), 'long.mp4');
  await button(editor, 'Export Options').click();
  const start = performance.now();
  await Promise.all([editor.waitForEvent('download'), button(editor, 'Download as MP4').click()]);
  reportSeconds('An unedited MP4 of ten minutes, as an MP4', (performance.now() - start) / 1000, 10);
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

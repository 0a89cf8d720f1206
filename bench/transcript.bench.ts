import { expect } from '@playwright/test';
import { clipWithSound, importClip } from '../tests/fixtures/made-clip.ts';
import { READINGS, speechFile } from '../tests/support/speech.ts';
import { test } from '../tests/support/test.ts';
import { button, storedRecords } from '../tests/support/user/basics.ts';
import { peakDuring } from './memory.ts';
import { percentile, reportRatio, reportSeconds } from './report.ts';

/** The readings and the pauses after them last this long. */
const ROUND_SECONDS = 14;

function watchFrames() {
  globalThis.frameGaps = [];
  let last = performance.now();
  requestAnimationFrame(function onFrame() {
    globalThis.frameGaps.push(performance.now() - last);
    last = performance.now();
    requestAnimationFrame(onFrame);
  });
}

test('transcript', async ({ startBrowser }) => {
  const sound = speechFile(...Object.values(READINGS).flatMap((reading) => [reading, 0.8]));
  async function transcribe(rounds) {
    const [app, seconds] = [await startBrowser(), rounds * ROUND_SECONDS];
    const { editor, library } = await importClip(app, clipWithSound(sound, rounds), seconds, `${seconds} s`);
    await library.close();
    await editor.evaluate(watchFrames);
    const start = performance.now();
    await button(editor, 'Transcript').click();
    const isWhole = async () =>
      (await storedRecords(editor, 'transcripts')).some(
        ({ heardUntil, lines }) => heardUntil === seconds && lines.every(({ text }) => text !== null),
      );
    const finished = expect.poll(isWhole, { timeout: seconds * 1000, intervals: [250] }).toBe(true);
    const megabytes = await peakDuring(app, finished, 1000);
    const took = (performance.now() - start) / 1000;
    const frameGaps = await editor.evaluate(() => globalThis.frameGaps);
    await app.context.close();
    return { seconds, took, megabytes, frameGaps };
  }
  const [short, long] = [await transcribe(2), await transcribe(20)];
  for (const { took, seconds } of [short, long])
    reportRatio('A transcript against the length of its clip', took, seconds, 0.25, 's');
  reportRatio('Peak memory for ten times the clip', long.megabytes, short.megabytes, 1.3, 'MB');
  reportSeconds(
    'The editor’s frame meanwhile, 99th percentile',
    percentile(long.frameGaps, 0.99) / 1000,
    0.05,
  );
});

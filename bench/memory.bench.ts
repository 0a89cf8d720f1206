import { setTimeout as sleep } from 'node:timers/promises';
import { button, captureOf } from '../tests/support/user/basics.ts';
import { MICROPHONE, PICK_STAGE, startRecording } from '../tests/support/user/recording.ts';
import { test } from './display.ts';
import { peakDuring } from './memory.ts';
import { reportRatio } from './report.ts';

/** Noise in one corner keeps the encoder's output large. */
const STAGE = `<title>Stage</title><canvas id=noise width=320 height=240></canvas><script>
  const image = new ImageData(320, 240);
  setInterval(() => {
    for (let at = 0; at < image.data.length; at += 61440) crypto.getRandomValues(image.data.subarray(at, at + 61440));
    noise.getContext('2d').putImageData(image, 0, 0);
  }, 100)</script>`;

/** As a clip opens, the filmstrip and the speech model take memory for some seconds, whatever its length. */
const SETTLE_MS = 20_000;

test('@long memory', async ({ startBrowser, browserOptions, site }) => {
  async function record(minutes) {
    const app = await startBrowser({ args: [...browserOptions.args, PICK_STAGE, ...MICROPHONE] });
    await app.open(site.add(STAGE));
    const editor = await app.open(app.url('src/editor/index.html'));
    await startRecording(editor);
    const recording = await peakDuring(app, sleep(minutes * 60_000), 5000);
    const opened = app.context.waitForEvent('page', { timeout: 0 });
    await button(editor, 'Stop Recording').click();
    const finishing = await peakDuring(app, opened, 200);
    const shown = captureOf(await opened).waitFor({ timeout: 0 });
    const opening = await peakDuring(
      app,
      shown.then(() => sleep(SETTLE_MS)),
      200,
    );
    const { usage } = await editor.evaluate(() => navigator.storage.estimate());
    console.log(`After ${minutes} minutes, the store holds ${Math.round(usage / 1e6)} MB.`);
    await app.context.close();
    return { recording, finishing, opening };
  }
  const [short, long] = [await record(2), await record(20)];
  for (const phase of ['recording', 'finishing', 'opening'])
    reportRatio(`Peak memory of 20 minutes against 2, ${phase}`, long[phase], short[phase], 1.3, 'MB');
});

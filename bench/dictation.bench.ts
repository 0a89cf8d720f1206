import { makePng } from '../tests/support/pixels.ts';
import { microphoneHearing, READINGS } from '../tests/support/speech.ts';
import { expect, test } from '../tests/support/test.ts';
import { questionField } from '../tests/support/user/assistant.ts';
import { button, openImage } from '../tests/support/user/basics.ts';
import { median, reportSeconds } from './report.ts';

/** The reading's last word ends this long after the start of its file. */
const END_OF_SPEECH_MS = 5050;

/** Resolves with the time from the opening of the microphone until the question's field holds the last word. */
function timeDictation() {
  const open = MediaDevices.prototype.getUserMedia.bind(navigator.mediaDevices);
  globalThis.written = new Promise((resolve) => {
    navigator.mediaDevices.getUserMedia = async (wanted) => {
      const stream = await open(wanted);
      const start = performance.now();
      setInterval(() => {
        if (/posed/.test(document.querySelector('.composer textarea').value))
          resolve(performance.now() - start);
      }, 10);
      return stream;
    };
  });
}

test('a spoken question', async ({ startBrowser }) => {
  const app = await startBrowser({ args: microphoneHearing(READINGS.selfish) });
  const delays = [];
  for (let run = 0; run < 3; run++) {
    const editor = await openImage(
      app,
      makePng(400, 300, () => [255, 255, 255]),
    );
    await button(editor, 'Ask Gemini').click();
    await editor.evaluate(timeDictation);
    await button(editor, 'Speak').click();
    delays.push((await editor.evaluate(() => globalThis.written)) - END_OF_SPEECH_MS);
    await expect(questionField(editor)).toHaveValue(/rather selfish/);
    await editor.close();
  }
  reportSeconds(
    'From the end of a 5 s question to its words, with the model not yet loaded',
    median(delays) / 1000,
    1.5,
  );
});

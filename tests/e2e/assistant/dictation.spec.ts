import AxeBuilder from '@axe-core/playwright';
import { makePng } from '../../support/pixels.ts';
import { microphoneHearing, READINGS } from '../../support/speech.ts';
import { expect, test } from '../../support/test.ts';
import { enterKey, lastEntry, questionField } from '../../support/user/assistant.ts';
import {
  button,
  clipboardText,
  drag,
  editorAfter,
  isOverlayOpen,
  openImage,
  openOverlay,
} from '../../support/user/basics.ts';

/** The microphone is live, so the samples differ a little from run to run, and with them the punctuation. */
const WORDS = /rather\W+cold\W+hearted\W+and\W+rather\W+selfish/i;
const SLOW = { timeout: 40_000 };

test('with no account, speech becomes a prompt, and stays on this computer once a key is added', async ({
  startBrowser,
  site,
  google: { gemini },
}) => {
  const app = await startBrowser({ args: microphoneHearing(0.3, READINGS.selfish) });
  const page = await app.open(site.add('<title>Checkout</title><h1>Pay now</h1>'));
  await openOverlay(app, page);
  await page.keyboard.press('Escape');
  await expect.poll(() => isOverlayOpen(page)).toBe(false);
  await app.command('speak-prompt');
  await expect.poll(() => isOverlayOpen(page)).toBe(true);
  const editor = await editorAfter(app, () => drag(page, [4, 4], [640, 440]));
  await expect(editor.getByText('Listens on this computer')).toBeVisible();
  await expect(editor.getByText('The prompt is on the clipboard.')).toBeVisible(SLOW);
  expect(await clipboardText(app, editor)).toMatch(WORDS);
  expect((await new AxeBuilder({ page: editor }).include('aside').analyze()).violations).toEqual([]);

  const settings = await enterKey(app, gemini);
  await editor.bringToFront();
  await questionField(editor).fill('Typed.');
  await button(editor, 'Speak').click();
  await expect(lastEntry(editor)).toContainText(/Typed\. .*rather selfish.*It is a screenshot/i, SLOW);
  expect(gemini.requests).toHaveLength(1);
  expect(JSON.stringify(gemini.requests[0].body)).not.toContain('audio/');

  await settings.bringToFront();
  await settings.getByRole('radio', { name: 'With the connected model' }).check();
  await expect(editor.getByText('Speech is sent to Gemini.')).toBeVisible();
});

test('with AI switched off, a spoken question is written down and waits in its field', async ({
  startBrowser,
}) => {
  const app = await startBrowser({ args: microphoneHearing(0.3, READINGS.youngMan) });
  const editor = await openImage(
    app,
    makePng(400, 300, () => [255, 255, 255]),
  );
  await editor.evaluate(() => chrome.storage.local.set({ aiDisabled: true, speechRoute: 'model' }));
  await button(editor, 'Ask Gemini').click();
  await button(editor, 'Speak').click();
  await expect(questionField(editor)).toHaveValue(/young man/i, SLOW);
  await expect(questionField(editor)).toBeEditable(SLOW);
  await expect(questionField(editor)).toHaveValue(/^he was not.*young man\W*$/i);
  await expect(editor.getByRole('article')).toHaveCount(0);
});

// A blurred word lives on in the page's title, and in what was asked and answered about it.
import { expect, test } from '../../support/test.ts';
import { answered, askIn, enterKey, lastEntry, sendIn } from '../../support/user/assistant.ts';
import {
  button,
  captureOf,
  captureRegion,
  chooseFromMenu,
  clipboardText,
  downloadFrom,
  draw,
} from '../../support/user/basics.ts';
import { openLibrary, titlesIn } from '../../support/user/library.ts';
import { clipAfter, startRecording, untilRecorded } from '../../support/user/recording.ts';

const CHECKOUT = `<!doctype html><title>Checkout for Zanzibar Ltd</title><body style="font: 14px sans-serif">
  <p style="position: absolute; margin: 0; left: 60px; top: 60px">Zanzibar</p>
  <p style="position: absolute; margin: 0; left: 60px; top: 160px">Pay now</p>`;

const blurName = (editor) => draw(editor, 'Blur', [12, 12], [95, 42]);
const savedConversation = async (editor) =>
  `${(await downloadFrom(editor, () => chooseFromMenu(editor, 'Conversation Options', 'Save as Markdown'))).bytes}`;
const textSent = (gemini) =>
  gemini.requests
    .at(-1)
    .body.contents.flatMap(({ parts }) => parts.map(({ text }) => text ?? ''))
    .join('\n');

async function openCheckout(app, site, gemini) {
  const settings = await enterKey(app, gemini);
  const editor = await captureRegion(app, await app.open(site.add(CHECKOUT)));
  await button(editor, 'Ask Gemini').click();
  return { editor, settings };
}

test('an answer that arrives after the blur is not copied, nor kept once edits are permanent', async ({
  app,
  site,
  google: { gemini },
}) => {
  const { editor } = await openCheckout(app, site, gemini);
  await editor.evaluate(() => navigator.clipboard.writeText('untouched'));
  const releasePrompt = gemini.holdNext('Make Zanzibar bigger');
  await sendIn(editor, 'Prompt', 'bigger Zanzibar');
  await expect.poll(() => gemini.requests.length).toBe(1);
  await blurName(editor);
  releasePrompt();
  await expect(editor.getByText('The prompt was not copied')).toBeVisible();
  expect(await clipboardText(app, editor)).toBe('untouched');

  await button(editor, 'Undo').click();
  const releaseReport = gemini.holdNext('# Zanzibar cannot pay');
  await sendIn(editor, 'Bug report', 'report');
  await expect.poll(() => gemini.requests.length).toBe(2);
  await blurName(editor);
  await chooseFromMenu(editor, 'More', 'Make Edits Permanent');
  await button(editor, 'Discard Original').click();
  await expect(editor.getByText('edits are permanent')).toBeVisible();
  releaseReport();
  await answered(editor);
  await expect(lastEntry(editor)).toContainText('left out');
  await expect(editor.getByRole('button', { name: /Copy as Markdown|Copy Answer/ })).toHaveCount(0);

  gemini.answerNext('Fine.');
  await askIn(editor, 'Ask', 'and now?');
  for (const text of [textSent(gemini), await savedConversation(editor)]) {
    expect(text).toContain('bigger [hidden]');
    expect(text).not.toContain('Zanzibar');
  }
});

test('a word hidden by name leaves the question, the library and a clip of the capture', async ({
  app,
  site,
  google: { gemini },
}) => {
  const { editor, settings } = await openCheckout(app, site, gemini);
  await settings.getByLabel('File name template').fill('shot {title}');
  await expect(settings.getByText('shot Quarterly report.png')).toBeVisible();
  gemini.answerNext(
    JSON.stringify({ boxes: [{ box_2d: [30, 20, 110, 160], label: 'Zanzibar', action: 'hide' }] }),
  );
  await askIn(editor, 'Ask', 'hide Zanzibar');
  expect(await savedConversation(editor)).toContain('> hide [hidden]\n\nHid 1 area.');

  const library = await openLibrary(app);
  await expect(titlesIn(library)).toHaveText(['Checkout for ••• Ltd']);
  await library.getByRole('searchbox').fill('zanzibar');
  await expect(titlesIn(library)).toHaveCount(0);

  await startRecording(editor, 'This capture');
  await untilRecorded(editor, 1);
  const clip = await clipAfter(app, () => button(editor, 'Stop Recording').click());
  await captureOf(clip).waitFor();
  expect((await downloadFrom(clip)).name).toBe('shot.webm');

  await editor.bringToFront();
  await button(editor, 'Undo').click();
  await library.bringToFront();
  await expect(titlesIn(library)).toHaveText(['Checkout for Zanzibar Ltd']);
});

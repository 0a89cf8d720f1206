// Marker words in a marker colour are hidden in every way, and then sought in everything that can leave.

import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { entryKey } from '../../../src/core/library/entry.ts';
import { decodePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import { askIn, enterKey } from '../../support/user/assistant.ts';
import {
  button,
  captureRegion,
  chooseFromMenu,
  clipboardText,
  copiedText,
  downloadFrom,
  draw,
  putRecords,
  storedRecords,
} from '../../support/user/basics.ts';
import { connectDrive } from '../../support/user/drive.ts';
import { openLibrary, titlesIn } from '../../support/user/library.ts';

const MAGENTA = [255, 0, 255];
const MARKERS = ['Zanzibar', 'Quixotic', 'Vermouth', 'Jodhpurs', 'Wolfgang'];
const ANY_MARKER = new RegExp(MARKERS.join('|'), 'i');

/** Each hides the word whose top left corner is at `x` and `y` of the picture. */
const HIDINGS = [
  (editor, x, y) => draw(editor, 'Blur', [x - 4, y - 4], [x + 80, y + 22]),
  async (editor, x, y) => {
    await setFill(editor, 'Rectangle');
    await draw(editor, 'Rectangle', [x - 4, y - 4], [x + 80, y + 22]);
  },
  async (editor, x, y) => {
    await setFill(editor, 'Ellipse');
    await draw(editor, 'Ellipse', [x - 18, y - 10], [x + 94, y + 28]);
  },
  (editor, x, y) =>
    draw(
      editor,
      'Pen',
      ...Array.from({ length: 13 }, (_, row) => [row % 2 ? x + 110 : x - 30, y - 3 + 2 * row]).flatMap(
        (end) => [[end[0], end[1] - 1], end],
      ),
    ),
  async (editor, x, y) => {
    await setFill(editor, 'Text');
    await draw(editor, 'Text', [x - 4, y + 8]);
    await editor.keyboard.type('A customer');
    await button(editor, 'Select').click();
  },
];

async function setFill(editor, tool) {
  await button(editor, tool).click();
  if ((await button(editor, 'Fill').getAttribute('aria-pressed')) !== 'true')
    await button(editor, 'Fill').click();
}

const place = (word, x, y, style = '') =>
  `<p style="position: absolute; margin: 0; left: ${x + 40}px; top: ${y + 40}px; ${style}">${word}</p>`;

test('a marker that is hidden in any way leaves by no exit', async ({
  app,
  site,
  google: { gemini, drive },
}) => {
  const spots = fc
    .sample(fc.integer({ min: 40, max: 200 }), { seed: 7, numRuns: MARKERS.length })
    .map((x, row) => [x, 30 + 60 * row]);
  const page = `<!doctype html><title>Order of ${MARKERS.join(' ')} Kumquat</title><body style="font: 16px sans-serif">
    ${MARKERS.map((word, row) => place(word, ...spots[row], 'color: #f0f')).join('')}
    ${place('Highlighted', 400, 30)}${place('Pointed', 400, 90)}${place('Kumquat', 40, 370, 'color: #f0f')}`;
  await enterKey(app, gemini);
  const settings = await connectDrive(app);
  await settings.getByLabel('File name template').fill('shot {title}');
  await expect(settings.getByText('shot Quarterly report.png')).toBeVisible();
  const editor = await captureRegion(app, await app.open(site.add(page)));
  await button(editor, 'Ask Gemini').click();
  gemini.answerNext('It says:\n```\nQuixotic\n```');
  await askIn(editor, 'Ask', 'Who is Quixotic?');
  await expect(button(editor, 'Copy Code')).toBeVisible();
  expect(decodePng(gemini.requests[0].pictures[0]).count(MAGENTA)).toBeGreaterThan(100);

  await draw(editor, 'Highlight', [395, 39], [490, 39]);
  await draw(editor, 'Arrow', [340, 99], [445, 99]);
  await expect(button(editor, 'Copy Code')).toBeVisible();
  for (const [row, hide] of [...HIDINGS.entries()].reverse()) {
    await hide(editor, ...spots[row]);
    await expect(button(editor, 'Copy Code')).toHaveCount(0);
  }
  await draw(editor, 'Crop', [20, 20], [580, 340]);
  await editor.keyboard.press('Enter');

  const [texts, pictures] = [{}, {}];
  texts.copied = await copiedText(app, editor);
  expect(texts.copied).toBe('Highlighted\n\nPointed');
  ({ name: texts.fileName, bytes: pictures.download } = await downloadFrom(editor));
  await button(editor, 'Copy to Clipboard').click();
  const copiedPicture = () =>
    editor.evaluate(async () => {
      const [item] = await navigator.clipboard.read();
      return (
        item?.types.includes('image/png') && (await (await item.getType('image/png')).bytes()).toBase64()
      );
    });
  await expect.poll(copiedPicture).toBeTruthy();
  pictures.clipboard = Buffer.from(await copiedPicture(), 'base64');

  await askIn(editor, 'Ask', 'And now?');
  const { body, pictures: sent } = gemini.requests.at(-1);
  texts.prompt = body.contents.flatMap(({ parts }) => parts.map(({ text }) => text)).join('\n');
  expect(texts.prompt).toMatch(/"over": "Highlighted"[\s\S]*"over": "Pointed"/);
  pictures.model = sent[0];
  const saved = await downloadFrom(editor, () =>
    chooseFromMenu(editor, 'Conversation Options', 'Save as Markdown'),
  );
  texts.conversation = `${saved.name} ${saved.bytes}`;

  await button(editor, 'Get Drive Link').click();
  await expect(editor.getByText('Link copied.')).toBeVisible();
  const [file] = drive.files();
  texts.driveName = file.name;
  for (const [index, bytes] of file.held.entries()) pictures[`revision ${index}`] = bytes;
  await chooseFromMenu(editor, 'Drive Actions', 'Copy as Markdown');
  await expect.poll(() => clipboardText(app, editor)).toMatch(/^\[/);
  texts.link = await clipboardText(app, editor);

  const library = await openLibrary(app);
  await expect(titlesIn(library)).toHaveText([/^Order of •••/]);
  await library.getByRole('searchbox').fill('pointed');
  await expect(titlesIn(library)).toHaveCount(1);
  const [entry] = await storedRecords(library, 'entries');
  // The title keeps a word that is only cropped away.
  texts.index = JSON.stringify(entry).replace(/kumquat/gi, '');
  await library.getByRole('checkbox').check();
  const zip = test.info().outputPath('items.zip');
  writeFileSync(zip, (await downloadFrom(library, () => button(library, 'Download ZIP').click())).bytes);
  texts.zip = execFileSync('unzip', ['-l', zip], { encoding: 'utf8' });
  pictures.zip = execFileSync('unzip', ['-p', zip]);

  for (const [exit, text] of Object.entries(texts)) {
    expect(text, exit).not.toMatch(ANY_MARKER);
    expect(text, exit).not.toMatch(/kumquat/i);
  }
  expect(Object.keys(pictures)).toContain('revision 0');
  for (const [exit, bytes] of Object.entries(pictures)) expect(decodePng(bytes).count(MAGENTA), exit).toBe(0);

  // An index from before opaque ink counted as hiding is made again.
  await putRecords(library, 'entries', [[entryKey(entry), { ...entry, words: ['quixotic'] }]]);
  await putRecords(library, 'keyval', [['searchIndexVersion', 1]], 'keyval-store');
  await library.reload();
  await expect.poll(async () => (await storedRecords(library, 'entries'))[0].words).toContain('pointed');
});

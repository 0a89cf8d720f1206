// Every exit by every kind of item. What comes out is read with FFmpeg, Poppler and unzip.

import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createLiveStandIn } from '../../fakes/google/live.ts';
import { GAP, HIDDEN, IN_QUERY, plantedBackup, SHOWN } from '../../fixtures/planted-items.ts';
import { pdfText } from '../../support/pdf.ts';
import { expect } from '../../support/test.ts';
import { test as base, sendToAgent } from '../../support/user/agent.ts';
import { askIn } from '../../support/user/assistant.ts';
import {
  button,
  chooseFromMenu,
  clipboardText,
  configure,
  downloadFrom,
  editorAfter,
  storedRecords,
} from '../../support/user/basics.ts';
import { connectDrive } from '../../support/user/drive.ts';
import { chooseFiles, openLibrary } from '../../support/user/library.ts';
import { ffmpeg, MICROPHONE } from '../../support/user/recording.ts';

const test = base.extend({
  google: ({ google }, use) => use({ ...google, live: createLiveStandIn(google.gemini) }),
});

function magentaPixelsIn(path) {
  const rgb = ffmpeg('-i', path, '-an', '-pix_fmt', 'rgb24', '-f', 'rawvideo', '-');
  expect(rgb.length).toBeGreaterThan(0);
  let count = 0;
  for (let at = 0; at < rgb.length; at += 3)
    if (rgb[at] > 200 && rgb[at + 1] < 80 && rgb[at + 2] > 200) count++;
  return count;
}

/** All the words and magenta pixels in a file, and in any files inside it. */
function contentsOf({ name, bytes }) {
  const folder = test.info().outputPath(crypto.randomUUID());
  const inner = join(folder, 'inner');
  const path = join(folder, 'file');
  mkdirSync(inner, { recursive: true });
  writeFileSync(path, bytes);
  if (/\.(png|jpg|webp|gif|webm|mp4)$/.test(name)) return { text: name, magenta: magentaPixelsIn(path) };
  if (name.endsWith('.zip')) execFileSync('unzip', ['-j', path, '-d', inner]);
  if (name.endsWith('.pdf')) execFileSync('pdfimages', ['-png', path, join(inner, 'image')]);
  const own = name.endsWith('.zip') ? '' : name.endsWith('.pdf') ? pdfText(bytes) : `${bytes}`;
  const files = readdirSync(inner).map((file) => ({ name: file, bytes: readFileSync(join(inner, file)) }));
  return joined({ text: `${name} ${own}`, magenta: 0 }, ...files.map(contentsOf));
}

const joined = (...parts) => ({
  text: parts.map(({ text }) => text).join('\n'),
  magenta: parts.reduce((sum, { magenta }) => sum + magenta, 0),
});
const words = (text) => ({ text, magenta: 0 });
const media = (extension) => (bytes) => contentsOf({ name: `media.${extension}`, bytes });

const downloaded = async (page, action) => contentsOf(await downloadFrom(page, action));
const saved =
  (menu, item) =>
  ({ editor }) =>
    downloaded(editor, () => chooseFromMenu(editor, menu, item));
const exportedAs =
  (format) =>
  async ({ editor }) => {
    await button(editor, 'Export Options').click();
    await editor.getByRole('radio', { name: format, exact: true }).check();
    return downloaded(editor, () => button(editor, `Download as ${format}`).click());
  };

/** All that is on the clipboard once `action` has put something there. */
async function copied(app, page, action) {
  await clipboardText(app, page);
  await page.evaluate(() => navigator.clipboard.writeText('before'));
  await action();
  await expect.poll(() => clipboardText(app, page), { intervals: [50] }).not.toBe('before');
  const items = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    return Promise.all(
      item.types.map(async (type) => [type, (await (await item.getType(type)).bytes()).toBase64()]),
    );
  });
  return joined(
    ...items.flatMap(([type, base64]) => {
      const bytes = Buffer.from(base64, 'base64');
      if (type === 'image/png') return media('png')(bytes);
      const inline = [...`${bytes}`.matchAll(/;base64,([^"]+)/g)].map(([, data]) =>
        Buffer.from(data, 'base64'),
      );
      return [words(`${bytes}`.replace(/;base64,[^"]+/g, '')), ...inline.map(media('jpg'))];
    }),
  );
}
const copiedBy =
  (menu, item) =>
  ({ app, editor }) =>
    copied(app, editor, () => (item ? chooseFromMenu(editor, menu, item) : button(editor, menu).click()));

async function askGemini({ editor, google: { gemini } }) {
  await askIn(editor, 'Ask', 'What now?');
  const { body, pictures, videos } = gemini.requests.at(-1);
  const texts = body.contents.flatMap(({ parts }) => parts.map(({ text = '' }) => text));
  return joined(words(texts.join('\n')), ...[...pictures, ...videos].map(media('png')));
}

async function talkLive({ editor, google: { live } }) {
  await button(editor, 'Talk Live').click();
  await expect.poll(() => live.calls[0]?.stills.length).toBeGreaterThan(0);
  await button(editor, 'End').click();
  return joined(words(JSON.stringify(live.calls[0].setup)), ...live.calls[0].stills.map(media('jpg')));
}

async function fillTemplate({ app, editor }) {
  await configure(app, { geminiKey: '' });
  await editor.getByText('Gemini needs your own API key').waitFor();
  await askIn(editor, 'Bug report', 'It broke.');
  return copied(app, editor, () =>
    editor.getByRole('log').getByRole('button', { name: 'Copy as Markdown' }).click(),
  );
}

async function agentCopy({ editor, companion }) {
  await sendToAgent(editor, 'Look.');
  const { text, images } = await companion.call('get_capture');
  return joined(words(text), ...images.map(media('png')));
}

async function driveFile({ editor, google: { drive } }) {
  await button(editor, 'Get Drive Link').click();
  await expect(editor.getByText('Link copied.')).toBeVisible();
  return joined(
    ...drive.files().flatMap(({ name, held }) => held.map((bytes) => contentsOf({ name, bytes }))),
  );
}

async function listing({ library }) {
  await library.bringToFront();
  await library.getByRole('searchbox').fill(SHOWN);
  await expect(library.getByRole('article').locator('img')).toBeVisible();
  const [{ blob }] = await storedRecords(library, 'thumbnails');
  const text =
    JSON.stringify(await storedRecords(library, 'entries')) +
    (await library.getByRole('article').innerText());
  return joined(words(text), media('webp')(Buffer.from(blob, 'base64')));
}

async function libraryZip({ library }) {
  await library.getByRole('checkbox').check();
  return downloaded(library, () => button(library, 'Download ZIP').click());
}

const ALL = ['picture', 'clip', 'steps'];
const WORDS = { hasWords: true };
const REPORT = { hasWords: true, hasGaps: true };
const MODEL = { hasGaps: true, isForModel: true };

/** Each row is an exit, the kinds that have it, how to use it, and what it must carry. */
const EXITS = [
  ['Download', ALL, ({ editor }) => downloaded(editor)],
  ['Copy to Clipboard', ALL, copiedBy('Copy to Clipboard')],
  ['Copy Text', ['picture', 'steps'], copiedBy('Copy Text'), WORDS],
  ...['JPEG', 'WebP', 'PDF'].map((format) => [format, ['picture'], exportedAs(format)]),
  ...['MP4', 'GIF'].map((format) => [format, ['clip'], exportedAs(format)]),
  ['Save Captions', ['clip'], saved('More', 'Save Captions'), REPORT],
  ['Save SRT Captions', ['clip'], saved('More', 'Save SRT Captions'), WORDS],
  ['Copy Transcript', ['clip'], copiedBy('More', 'Copy Transcript'), WORDS],
  ['The PDF of steps', ['steps'], ({ editor }) => downloaded(editor), REPORT],
  ...['Copy as Markdown', 'Copy as Rich Text'].map((item) => [
    item,
    ['steps'],
    copiedBy('More', item),
    REPORT,
  ]),
  ...['Save as Markdown', 'Save HAR', 'Save Playwright Test'].map((item) => [
    item,
    ['steps'],
    saved('More', item),
    REPORT,
  ]),
  ['Drive', ALL, driveFile],
  ['A link as Markdown', ALL, copiedBy('Drive Actions', 'Copy as Markdown')],
  ['A link as rich text', ALL, copiedBy('Drive Actions', 'Copy as Rich Text')],
  ['An agent', ALL, agentCopy, { ...MODEL, ...WORDS }],
  ['What Is Sent', ALL, whatIsSent, MODEL],
  ['Gemini', ALL, askGemini, MODEL],
  ['Talk Live', ALL, talkLive, MODEL],
  ['Copy Conversation', ALL, copiedBy('Conversation Options', 'Copy Conversation'), REPORT],
  ['A saved conversation', ALL, saved('Conversation Options', 'Save as Markdown'), REPORT],
  ['A template', ALL, fillTemplate, MODEL],
  ['The library', ALL, listing, WORDS],
  ['Download ZIP', ALL, libraryZip],
];

/** It opens the panel, which the exits after it need. */
async function whatIsSent({ editor }) {
  await button(editor, 'Ask Gemini').click();
  await button(editor, 'What Is Sent').click();
  const sent = editor.getByRole('region', { name: 'Text that is sent' });
  await expect(sent).toContainText('Facts about');
  const text = await sent.innerText();
  await editor.keyboard.press('Escape');
  return words(text);
}

for (const kind of ALL) {
  test(`what is hidden in the ${kind} leaves by no exit, and its gap by every exit with a report`, async ({
    companion,
    google,
  }) => {
    companion.connect();
    const app = await companion.startBrowser({ args: MICROPHONE });
    await connectDrive(app);
    await configure(app, { geminiKey: google.gemini.key, fileNameTemplate: '{title} {host} shot' });
    const library = await openLibrary(app);
    await chooseFiles(library, () => chooseFromMenu(library, 'More', 'Import Library'), [
      ['backup.zip', await plantedBackup(kind)],
    ]);
    const editor = await editorAfter(app, () => library.getByRole('link', { name: /^Open / }).click());
    await expect(editor.getByRole('status').filter({ hasText: GAP })).toBeVisible();

    for (const [name, kinds, use, { hasWords, hasGaps, isForModel } = {}] of EXITS) {
      if (!kinds.includes(kind)) continue;
      const { text, magenta } = await test.step(name, () => use({ app, editor, library, google, companion }));
      expect.soft(text, name).not.toMatch(new RegExp(HIDDEN, 'i'));
      expect.soft(magenta, name).toBe(0);
      if (hasWords) expect.soft(text, name).toMatch(new RegExp(SHOWN, 'i'));
      if (hasGaps) expect.soft(text, name).toContain(GAP);
      if (isForModel) expect.soft(text, name).not.toContain(IN_QUERY);
    }
  });
}

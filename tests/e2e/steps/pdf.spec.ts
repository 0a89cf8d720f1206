import { newCapture } from '../../../src/core/capture/capture.ts';
import { toRecord } from '../../../src/core/capture/read-capture.ts';
import { entryKey, entryOfCapture } from '../../../src/core/library/entry.ts';
import { newPictureId } from '../../../src/core/steps/picture-id.ts';
import { hasPoppler, pdfText } from '../../support/pdf.ts';
import { expect, test } from '../../support/test.ts';
import { button, captureOf, downloadFrom, putRecords, storedRecords } from '../../support/user/basics.ts';
import { connectDrive, offerForAutomaticSaving, savedToDrive } from '../../support/user/drive.ts';

const SENTENCES = [
  'Click Save changes in “Größe”',
  '設定を保存して、次のページに進みます',
  '변경 사항 저장',
  'انقر على حفظ التغييرات',
  'לחץ על שמור שינויים',
  'परिवर्तन सहेजें पर क्लिक करें',
  'Нажмите Zażółć 🎉 👩‍💻',
];
const SECRET = 'margaret.holloway@example.com';
const LOG = [
  {
    kind: 'fetch',
    id: 'a',
    at: 15,
    method: 'POST',
    url: 'https://shop.test/api/save',
    status: 500,
    milliseconds: 9,
    hasFailed: true,
    response: `No account for ${SECRET}`,
  },
  {
    kind: 'error',
    id: 'b',
    at: 25,
    level: 'error',
    text: 'TypeError: cart is undefined',
    stack: '    at save (https://shop.test/app.js:10:3)',
  },
  { kind: 'console', id: 'c', at: 26, level: 'log', text: 'Just chatter' },
];

/** Stores a set whose last picture shows an email address, and opens it. */
async function openSteps(app) {
  const page = await app.open(app.url('src/library/index.html'));
  const sketch = await app.context.newPage();
  await sketch.setViewportSize({ width: 800, height: 450 });
  const source = (id) => ({ id, width: 800, height: 450, scale: 1 });
  const set = {
    ...newCapture('set', source('set'), { title: 'Shop', url: 'https://shop.test/' }),
    kind: 'steps',
  };
  const pictureIds = [newPictureId(set.id), newPictureId(set.id)];
  for (const [index, id] of pictureIds.entries()) {
    await sketch.setContent(
      `<body style="font: 24px Arial"><h1>Account</h1><p>${['Welcome', SECRET][index]}`,
    );
    await putRecords(page, 'images', [[id, { blob: (await sketch.screenshot()).toString('base64') }]]);
    await putRecords(page, 'captures', [[id, newCapture(id, source(id), { title: '', url: '' })]]);
  }
  const steps = SENTENCES.map((wording, index) => ({
    id: `${index}`,
    at: index * 10,
    action: { kind: 'press', key: 'Enter' },
    wording,
    pictureId: index === 0 ? pictureIds[0] : index === SENTENCES.length - 1 ? pictureIds[1] : undefined,
  }));
  const environment = { browser: 'Chrome 156', system: 'Linux', window: source(), url: set.origin.url };
  const list = {
    title: 'Saving fails',
    expected: 'It saves.',
    actual: '何も起こりません',
    environment,
    steps,
    omissions: [],
  };
  await putRecords(page, 'captures', [[set.id, toRecord(set)]]);
  await putRecords(page, 'entries', [[entryKey(set), entryOfCapture(set)]]);
  await putRecords(page, 'stepLists', [[set.id, list]]);
  await putRecords(
    page,
    'stepLogs',
    LOG.map((entry) => [[set.id, entry.url ? 'requests' : 'console', entry.at, entry.id], entry]),
  );
  const editor = await app.open(app.url(`src/editor/index.html?id=${set.id}`));
  await captureOf(editor).waitFor();
  return editor;
}

async function makeGuide(editor) {
  await button(editor, 'Export Options').click();
  await editor.getByLabel('Guide: leave out errors and environment').check();
}

test.skip(!hasPoppler, 'Poppler reads the PDFs.');

test('the PDF has selectable text in any script, and a guide has no errors or environment', async ({
  app,
}) => {
  const editor = await openSteps(app);
  const { name, bytes } = await downloadFrom(editor);
  expect(name).toMatch(/\.pdf$/);
  const text = pdfText(bytes);
  for (const part of [
    ...SENTENCES,
    'Saving fails',
    '何も起こりません',
    'Request failed with 500, after step 2',
    'cart is undefined',
    'Chrome 156',
  ])
    expect(text).toContain(part);
  expect(text).not.toContain('Just chatter');

  await makeGuide(editor);
  const guide = pdfText((await downloadFrom(editor, () => button(editor, 'Download as PDF').click())).bytes);
  expect(guide).toContain(SENTENCES[0]);
  expect(guide).not.toMatch(/Errors|cart is undefined|Environment|Chrome 156/);
});

test('Drive gets the PDF only at a click, after automatic hiding, and keeps no older revision', async ({
  app,
  google: { drive },
}) => {
  await connectDrive(app);
  const editor = await openSteps(app);
  await (await app.worker()).evaluate(() => chrome.storage.local.set({ hidesSecrets: true }));
  await expect(editor.getByText('Not in Drive')).toBeVisible();
  await offerForAutomaticSaving(editor);
  expect(await storedRecords(editor, 'drive')).toEqual([]);

  await button(editor, 'Get Drive Link').click();
  await expect(editor.getByText(/^Link copied/)).toBeVisible({ timeout: 60_000 });
  const [file] = drive.files();
  const shared = () => pdfText(file.revisions.at(-1).bytes);
  expect(file.name).toMatch(/\.pdf$/);
  expect(shared()).toContain('No account for [hidden]');
  expect(shared()).toContain(SENTENCES[3]);

  await makeGuide(editor);
  await editor.keyboard.press('Escape');
  await button(editor, 'Update Link').click();
  await savedToDrive(editor);
  await expect
    .poll(() => drive.files().map(({ id, revisions }) => [id, revisions.length]))
    .toEqual([[file.id, 1]]);
  expect(shared()).not.toContain('Errors');
});

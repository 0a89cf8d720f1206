import AxeBuilder from '@axe-core/playwright';
import { newCapture } from '../../../src/core/capture/capture.ts';
import { entryKey, entryOfCapture } from '../../../src/core/library/entry.ts';
import { newPictureId } from '../../../src/core/steps/picture-id.ts';
import { expect, test } from '../../support/test.ts';
import { ask, enterKey } from '../../support/user/assistant.ts';
import {
  button,
  captureOf,
  captureVisible,
  chooseFromMenu,
  copiedText,
  draw,
  putRecords,
  storedRecords,
} from '../../support/user/basics.ts';

const EMAIL = 'margaret.holloway@example.com';
const PAGE = 'https://shop.test/account';
const target = (role, name) => ({ role, name, locators: [], frames: [] });
const ACTIONS = [
  { kind: 'navigate', url: PAGE, isCaused: false },
  { kind: 'type', target: target('textbox', 'Email'), text: EMAIL },
  { kind: 'click', target: target('button', 'Save changes') },
  { kind: 'reload', url: PAGE },
];
const [GO, TYPE, CLICK, RELOAD] = [
  'Go to shop.test/account',
  `Type ${EMAIL} in Email`,
  'Click Save changes',
  'Reload the page',
];
const LOG = [
  { kind: 'console', id: 'a', at: 1, level: 'log', text: 'Ready' },
  {
    kind: 'fetch',
    id: 'b',
    at: 25,
    method: 'POST',
    url: 'https://shop.test/api/save',
    status: 500,
    milliseconds: 9,
    hasFailed: true,
    response: `No account for ${EMAIL}`,
  },
];

/** Stores a set in which each step but the last has a picture that shows an email address, and opens it. */
async function openSteps(app, site) {
  const page = await app.open(
    site.add(`<body style="font: 24px sans-serif; margin: 40px"><h1>Account</h1><p>${EMAIL}`),
  );
  const editor = await captureVisible(app, page);
  await expect.poll(() => storedRecords(editor, 'readings')).toHaveLength(1);
  const [[{ source }], [image], [text]] = await Promise.all(
    ['captures', 'images', 'readings'].map((store) => storedRecords(editor, store)),
  );
  const captureWith = (id) => newCapture(id, { ...source, id }, { title: 'Shop', url: PAGE });
  const set = { ...captureWith('set'), hasSteps: true };
  const pictureIds = ACTIONS.slice(1).map(() => newPictureId(set.id));
  const steps = ACTIONS.map((action, index) => ({
    id: `${index}`,
    at: index * 10,
    action,
    pictureId: pictureIds[index],
  }));
  const environment = { browser: 'Chrome 156', system: 'Linux', window: source, url: PAGE };
  const records = {
    images: pictureIds.map((id) => [id, image]),
    readings: pictureIds.map((id) => [id, text]),
    captures: [[set.id, set], ...pictureIds.map((id) => [id, captureWith(id)])],
    entries: [[entryKey(set), entryOfCapture(set)]],
    stepLists: [[set.id, { title: '', expected: '', actual: '', environment, steps, omissions: [] }]],
    stepLogs: LOG.map((entry) => [[set.id, entry.url ? 'requests' : 'console', entry.at, entry.id], entry]),
  };
  for (const [store, pairs] of Object.entries(records)) await putRecords(editor, store, pairs);
  await editor.setViewportSize({ width: 1024, height: 720 });
  await editor.goto(app.url(`src/editor/index.html?id=${set.id}`));
  await captureOf(editor).waitFor();
  const shapeCounts = async () => {
    const captures = await storedRecords(editor, 'captures');
    return pictureIds.map((pictureId) => captures.find(({ id }) => id === pictureId).shapes.length);
  };
  return {
    editor,
    shapeCounts,
    rows: editor.getByRole('list', { name: 'Steps', exact: true }).getByRole('listitem'),
    entries: editor.getByRole('region', { name: 'Console and Requests' }).getByRole('listitem'),
  };
}

test('steps are reworded, moved and deleted by keyboard, and it is all kept', async ({ app, site }) => {
  const { editor, rows, entries } = await openSteps(app, site);
  const { keyboard } = editor;
  await expect(rows).toHaveText([GO, TYPE, CLICK, RELOAD]);
  await expect(entries).toHaveText([/500POST.*Step 3/s, /Ready.*Step 1/]);

  await button(editor, GO).focus();
  await keyboard.press('ArrowDown');
  await expect(button(editor, TYPE)).toBeFocused();
  await keyboard.press('Enter');
  await editor.getByLabel('Wording of step 2').fill('Enter <b>your</b> address');
  await keyboard.press('Enter');
  await expect(button(editor, 'Enter <b>your</b> address')).toBeFocused();
  await keyboard.press('Alt+ArrowDown');
  await expect(rows).toHaveText([GO, CLICK, 'Enter <b>your</b> address', RELOAD]);
  await expect(button(editor, 'Enter <b>your</b> address')).toBeFocused();
  await keyboard.press('Delete');
  await expect(button(editor, RELOAD)).toBeFocused();
  await expect(editor.getByText('No picture could be taken')).toBeVisible();
  await keyboard.press('Control+z');
  await expect(rows).toHaveCount(4);
  await rows.last().dragTo(rows.first());
  const edited = [RELOAD, GO, CLICK, 'Enter <b>your</b> address'];
  await expect(rows).toHaveText(edited);

  await editor.getByLabel('Title', { exact: true }).fill('Saving fails');
  await editor.getByLabel('Expected').fill('It saves.');
  await button(entries.last(), 'Drop Entry').click();
  await expect(entries).toHaveCount(1);
  await editor.reload();
  await expect(rows).toHaveText(edited);
  await expect(entries).toHaveCount(1);
  await expect(editor.getByLabel('Title', { exact: true })).toHaveValue('Saving fails');
  await expect(editor.getByLabel('Expected')).toHaveValue('It saves.');
});

test('a mark belongs to its step, and Hide Secrets covers every step in one undo step', async ({
  app,
  site,
}) => {
  const { editor, rows, entries, shapeCounts } = await openSteps(app, site);
  await draw(editor, 'Arrow', [300, 200], [200, 100]);
  await button(editor, CLICK).click();
  await expect.poll(shapeCounts).toEqual([1, 0, 0]);

  await expect(button(editor, 'Hide Secrets')).toHaveAccessibleDescription('3 found');
  await button(editor, 'Hide Secrets').click();
  await expect(editor.getByText(/in 3 pictures/)).toBeVisible();
  expect(await shapeCounts()).toEqual([2, 1, 1]);
  await expect(rows.nth(1)).toHaveText('Type [hidden] in Email');
  await expect(entries.first()).toContainText('No account for [hidden]');

  await entries.first().getByText('POST').click();
  for (const colorScheme of ['light', 'dark']) {
    await editor.emulateMedia({ colorScheme });
    await editor.screenshot({ path: test.info().outputPath(`${colorScheme}.png`) });
    const { violations } = await new AxeBuilder({ page: editor }).setLegacyMode().analyze();
    expect.soft(violations.filter(({ impact }) => /serious|critical/.test(impact))).toEqual([]);
  }

  await button(editor, 'Undo').click();
  await expect.poll(shapeCounts).toEqual([1, 0, 0]);
  await expect(rows.nth(1)).toHaveText(TYPE);
  await button(editor, 'Undo').click();
  await expect.poll(shapeCounts).toEqual([0, 0, 0]);
  await expect(button(editor, GO)).toHaveAttribute('aria-current', 'step');
});

test('a word is hidden in all steps, and stays hidden when its picture is deleted', async ({ app, site }) => {
  const { editor, rows, shapeCounts } = await openSteps(app, site);
  const note = editor.getByText('can still be read in 2 pictures');
  await draw(editor, 'Blur', [10, 50], [400, 130]);
  await expect(note).toBeVisible();

  await button(editor, GO).press('Delete');
  await expect.poll(() => storedRecords(editor, 'images')).toHaveLength(3);
  await expect(rows.first()).toHaveText('Type [hidden] in Email');
  await button(editor, 'Undo').click();
  await expect(rows).toHaveCount(4);
  await expect(captureOf(editor)).toBeVisible();
  expect((await storedRecords(editor, 'images')).filter(({ blob }) => blob)).toHaveLength(4);

  await button(editor, 'Hide in All Steps').click();
  await expect(note).toBeHidden();
  expect(await shapeCounts()).not.toContain(0);
  await button(editor, 'Undo').click();
  await expect.poll(shapeCounts).toEqual([1, 0, 0]);

  await button(editor, RELOAD).click();
  await button(editor, 'Copy to Clipboard').click();
  await expect(editor.getByText('This step has no picture. Choose another step.').first()).toBeVisible();
  await editor.keyboard.press('Shift+H');
  await editor.getByLabel('Word or phrase').fill(EMAIL);
  await editor.keyboard.press('Enter');
  await expect.poll(shapeCounts).toEqual([1, 1, 1]);
});

test('Make Edits Permanent discards the original of every step, whichever is chosen', async ({
  app,
  site,
}) => {
  const { editor, rows, shapeCounts } = await openSteps(app, site);
  const [{ blob: original }] = await storedRecords(editor, 'images');
  await button(editor, 'Hide Secrets').click();
  await expect(editor.getByText(/in 3 pictures/)).toBeVisible();
  await button(editor, RELOAD).click();
  await chooseFromMenu(editor, 'More', 'Make Edits Permanent');
  await button(editor, 'Discard Original').click();
  await expect(editor.getByText('The edits are permanent')).toBeVisible();

  expect(await shapeCounts()).toEqual([0, 0, 0]);
  await expect(button(editor, 'Undo')).toBeDisabled();
  await expect(rows.nth(1)).toHaveText('Type [hidden] in Email');
  // One original stays: that of the screenshot from which the set was made.
  const images = await storedRecords(editor, 'images');
  expect(images.map(({ blob }) => blob === original).sort()).toEqual([false, false, false, true]);
  for (const store of ['stepLists', 'stepLogs'])
    expect(JSON.stringify(await storedRecords(editor, store))).not.toContain('holloway');
  await button(editor, GO).click();
  expect(await copiedText(app, editor)).toBe('Account');
});

test('Ask Gemini gets the other pictures when the chosen step has none', async ({
  app,
  site,
  google: { gemini },
}) => {
  await enterKey(app, gemini);
  const { editor } = await openSteps(app, site);
  await button(editor, RELOAD).click();
  await expect(editor.getByText('No picture could be taken for this step.')).toBeVisible();
  await button(editor, 'Ask Gemini').click();
  gemini.answerNext('The save fails.');
  await ask(editor, 'Why?');
  await expect(editor.getByRole('log')).toContainText('The save fails.');
  const { parts } = gemini.requests.findLast(({ body }) => body?.contents).body.contents.at(-1);
  expect(parts.filter(({ inlineData }) => inlineData)).toHaveLength(3);
  expect(JSON.stringify(parts)).toContain(CLICK);

  await button(editor, 'What Is Sent').click();
  await expect(editor.getByRole('region', { name: 'Text that is sent' })).toContainText(CLICK);
  await expect(editor.getByText('Pictures of steps: 1, 2, 3.')).toBeVisible();
});

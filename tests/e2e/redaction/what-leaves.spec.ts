// Names, titles and addresses are ways out too.

import { readFileSync } from 'node:fs';
import { DEFAULT_BACKGROUND } from '../../../src/core/backdrop/background.ts';
import { createLiveStandIn } from '../../fakes/google/live.ts';
import { plantedBackup, SHOWN } from '../../fixtures/planted-items.ts';
import { blankPng } from '../../support/pixels.ts';
import { test as base, expect } from '../../support/test.ts';
import {
  button,
  captureRegion,
  chooseFromMenu,
  clipboardText,
  configure,
  downloadFrom,
  draw,
  editorAfter,
  openImage,
} from '../../support/user/basics.ts';
import { connectDrive } from '../../support/user/drive.ts';
import { cardOf, chooseFiles, openLibrary } from '../../support/user/library.ts';
import { ffmpeg, MICROPHONE, readVideo } from '../../support/user/recording.ts';

const test = base.extend({
  google: ({ google }, use) => use({ ...google, live: createLiveStandIn(google.gemini) }),
});

test('Talk Live shows a browser frame’s address only while the address may be sent', async ({
  startBrowser,
  site,
  google: { gemini, live },
}) => {
  const app = await startBrowser({ args: MICROPHONE });
  const defaultBackground = { ...DEFAULT_BACKGROUND, frame: 'light', showsAddress: true };
  await configure(app, { geminiKey: gemini.key, defaultBackground });
  async function stillOf(host) {
    const editor = await captureRegion(app, await app.open(site.add('<p>Hello', { host })));
    const index = live.calls.length;
    await button(editor, 'Ask Gemini').click();
    await button(editor, 'Talk Live').click();
    await expect.poll(() => live.calls[index]?.stills.length).toBeGreaterThan(0);
    await editor.close();
    return live.calls[index].stills.at(-1).toString('base64');
  }
  expect(await stillOf('one.test')).not.toBe(await stillOf('another.test'));
  await configure(app, { withheldContext: ['page'] });
  expect(await stillOf('one.test')).toBe(await stillOf('another.test'));
});

test('an opened MP4 reaches Drive under a name that fits its bytes', async ({ app, google: { drive } }) => {
  await connectDrive(app);
  const path = test.info().outputPath('phone.mp4');
  ffmpeg('-f', 'lavfi', '-i', 'testsrc2=s=320x200:d=1', '-pix_fmt', 'yuv420p', path);
  const editor = await openImage(app, readFileSync(path), 'phone.mp4');
  await button(editor, 'Get Drive Link').click();
  await expect(editor.getByText('Link copied.')).toBeVisible();
  const [{ name, mimeType, bytes }] = drive.files();
  expect([name.slice(-4), mimeType, readVideo(bytes).streams[0].codec_name]).toEqual([
    '.mp4',
    'video/mp4',
    'h264',
  ]);
});

test('Add Capture masks titles and finds text before the library has ever been opened', async ({
  app,
  site,
}) => {
  const page = await app.open(
    site.add(
      `<title>Invoice for Zanzibar</title><body style="margin: 60px; font: 16px/40px sans-serif">Zanzibar<br>Kumquat`,
    ),
  );
  const first = await captureRegion(app, page);
  await draw(first, 'Blur', [10, 25], [140, 55]);
  await downloadFrom(first);
  const editor = await openImage(app, blankPng());
  await chooseFromMenu(editor, 'More', 'Add Capture');
  const listed = editor.getByRole('dialog').getByRole('checkbox');
  await expect(listed).toHaveAccessibleName('Invoice for •••');
  await editor.getByRole('searchbox').fill('zanzibar');
  await expect(listed).toHaveCount(0);
  await editor.getByRole('searchbox').fill('kumquat');
  await expect(listed).toHaveCount(1);
});

test('a blur over text that was never read keeps the title out of names and links, also once it is permanent', async ({
  app,
}) => {
  await connectDrive(app);
  await configure(app, { fileNameTemplate: 'shot {title}' });
  const editor = await openImage(app, blankPng(), 'Zanzibar.png');
  expect((await downloadFrom(editor)).name).toBe('shot Zanzibar.png');
  await draw(editor, 'Blur', [20, 20], [140, 60]);
  expect((await downloadFrom(editor)).name).toBe('shot.png');
  await chooseFromMenu(editor, 'More', 'Make Edits Permanent');
  await button(editor, 'Discard Original').click();
  await expect(editor.getByText('The edits are permanent')).toBeVisible();
  await expect(button(editor, 'Undo')).toBeDisabled();
  expect((await downloadFrom(editor)).name).toBe('shot.png');
  await button(editor, 'Get Drive Link').click();
  await expect(editor.getByText('Link copied.')).toBeVisible();
  await chooseFromMenu(editor, 'Drive Actions', 'Copy as Markdown');
  await expect.poll(() => clipboardText(app, editor)).toMatch(/^\[Screenshot\]/);
});

test('Export Options shows the name that a clip is saved under', async ({ app }) => {
  await configure(app, { fileNameTemplate: '{title}' });
  const library = await openLibrary(app);
  await chooseFiles(library, () => chooseFromMenu(library, 'More', 'Import Library'), [
    ['backup.zip', await plantedBackup('clip', { title: 'Recording', url: '' })],
  ]);
  const editor = await editorAfter(app, () => cardOf(library, SHOWN).getByRole('link').click());
  await button(editor, 'Export Options').click();
  await expect(editor.getByLabel('File name')).toHaveValue(SHOWN);
  expect((await downloadFrom(editor, () => button(editor, 'Download as MP4').click())).name).toBe(
    `${SHOWN}.mp4`,
  );
});

test('an item that is deleted in the library gets no link from its open editor, until that is undone', async ({
  app,
  google: { drive },
}) => {
  await connectDrive(app);
  const editor = await openImage(app, blankPng());
  await expect(editor.getByText('Saved to Drive!')).toBeVisible();
  const library = await openLibrary(app);
  await chooseFromMenu(library, 'Actions', 'Delete');
  await button(library, 'From This Computer').click();
  await expect(library.getByRole('article')).toHaveCount(0);
  await editor.bringToFront();
  await button(editor, 'Get Drive Link').click();
  await expect(editor.getByText('so no link was made')).toBeVisible();
  await expect(editor.getByRole('alert')).toContainText('deleted in the library');
  expect(drive.calls('share')).toEqual([]);

  await library.bringToFront();
  await button(library, 'Undo').click();
  await expect(editor.getByRole('alert')).toHaveCount(0);
  await editor.bringToFront();
  await button(editor, 'Get Drive Link').click();
  await expect(editor.getByText('Link copied.')).toBeVisible();
});

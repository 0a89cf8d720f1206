import { blankPng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import { button, captureOf, clickOn, draw, openImage, storedRecords } from '../../support/user/basics.ts';
import { openLibrary } from '../../support/user/library.ts';

/** Keeps every other transaction on captures waiting while `action` runs, as a busy disk would. */
async function whileStoreIsBusy(extensionPage, action) {
  const state = await extensionPage.evaluateHandle(async () => {
    const opening = indexedDB.open('screenshot-capture-pro');
    await new Promise((resolve) => opening.addEventListener('success', resolve));
    const store = opening.result.transaction('captures', 'readwrite').objectStore('captures');
    const held = { isBusy: true };
    const keepAlive = () => held.isBusy && store.count().addEventListener('success', keepAlive);
    await new Promise((resolve) => store.count().addEventListener('success', () => resolve(keepAlive())));
    return held;
  });
  await action();
  await state.evaluate((held) => Object.assign(held, { isBusy: false }));
}

test('edits that are still being stored outlive a reload and the closing of the tab', async ({ app }) => {
  const library = await openLibrary(app);
  const editor = await openImage(app, blankPng());
  const expectMarks = (...marks) =>
    expect
      .poll(async () =>
        (await storedRecords(library, 'captures'))[0].shapes.map(({ kind, text }) => text ?? kind),
      )
      .toEqual(marks);

  await whileStoreIsBusy(library, async () => {
    await draw(editor, 'Arrow', [50, 50], [200, 50]);
    await draw(editor, 'Blur', [50, 100], [200, 150]);
    await editor.reload();
  });
  await expectMarks('arrow', 'blur');
  await captureOf(editor).waitFor();

  await whileStoreIsBusy(library, async () => {
    await button(editor, 'Text').click();
    await clickOn(editor, [50, 250]);
    await editor.keyboard.type('Unfinished');
    await editor.close({ runBeforeUnload: true });
    await expect.poll(() => editor.isClosed()).toBe(true);
  });
  await expectMarks('arrow', 'blur', 'Unfinished');
});

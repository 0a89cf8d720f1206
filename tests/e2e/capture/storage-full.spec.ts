import { RED } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  captureRegion,
  copiedText,
  drag,
  draw,
  exported,
  isOverlayOpen,
  openOverlay,
  storedRecords,
} from '../../support/user/basics.ts';

/** Makes the service worker's writes to one object store fail as on a full disk. Without a name, none fail. */
const fillStore = async (app, name) =>
  (await app.worker()).evaluate((full) => {
    globalThis.writes ??= { add: IDBObjectStore.prototype.add, put: IDBObjectStore.prototype.put };
    for (const [method, write] of Object.entries(globalThis.writes)) {
      IDBObjectStore.prototype[method] = function (...input) {
        if (this.name !== full) return write.apply(this, input);
        this.transaction.abort();
        throw new DOMException('', 'QuotaExceededError');
      };
    }
  }, name);

test('a capture that cannot be stored stays on screen, to be marked and downloaded, in every mode', async ({
  app,
  site,
}) => {
  const page = await app.open(site.add('<p>Some words</p><div style="height: 900px"></div>'));
  const editors = () => app.context.pages().filter((open) => open.url().includes('/editor/'));
  async function expectHeld(size, andThen = async () => {}) {
    const isHeld = (open) =>
      open
        .getByRole('alert')
        .count()
        .catch(() => 0);
    await expect.poll(() => Promise.all(editors().map(isHeld))).toEqual([1]);
    const [editor] = editors();
    await expect(editor.getByRole('alert')).toContainText(
      'The capture could not be stored. This computer’s storage is full. Free some space. Download or copy it',
    );
    expect(await exported(editor)).toMatchObject(size);
    await button(editor, 'Copy to Clipboard').click();
    await expect(editor.getByText('Copied!')).toBeVisible();
    expect(await storedRecords(editor, 'images')).toEqual([]);
    await andThen(editor);
    await editor.close();
    await page.bringToFront();
    await expect.poll(() => isOverlayOpen(page)).toBe(false);
  }

  await fillStore(app, 'captures');
  const dragRegion = () => drag(page, [4, 4], [194, 194]);
  const region = { width: 190, height: 190 };
  for (const [choose, size] of [
    [dragRegion, region],
    [() => page.keyboard.press('v'), { width: 1280 }],
    [() => page.keyboard.press('f'), { width: 1280 }],
  ]) {
    await openOverlay(app, page);
    await choose();
    await expectHeld(size);
  }
  await app.command('quick-share');
  await expect.poll(() => isOverlayOpen(page)).toBe(true);
  await dragRegion();
  await expectHeld(region);

  await fillStore(app, 'images');
  await openOverlay(app, page);
  await dragRegion();
  // The editor's own writes succeed, as they would once the user has freed some space.
  await expectHeld(region, async (editor) => {
    await draw(editor, 'Line', [20, 100], [150, 100]);
    await expect(editor.getByRole('alert')).toBeHidden();
    await editor.reload();
    expect((await exported(editor)).at(80, 100)).toEqual(RED);
    expect(await copiedText(app, editor)).toContain('words');
  });

  await fillStore(app, 'readings');
  const editor = await captureRegion(app, page);
  await expect.poll(() => storedRecords(editor, 'frames')).toEqual([]);
  expect(await storedRecords(editor, 'captures')).toHaveLength(2);
});

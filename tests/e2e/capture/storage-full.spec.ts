import { expect, test } from '../../support/test.ts';
import { captureRegion, drag, isOverlayOpen, openOverlay, storedRecords } from '../../support/user/basics.ts';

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

test('a capture that cannot be stored says why, in every mode', async ({ app, site }) => {
  const page = await app.open(site.add('<p>Some words</p><div style="height: 900px"></div>'));
  const editors = () => app.context.pages().filter((open) => open.url().includes('/editor/'));
  async function expectProblem() {
    await expect.poll(() => editors().map((open) => open.url().includes('problem='))).toEqual([true]);
    const [editor] = editors();
    await expect(editor.getByRole('alert')).toHaveText(
      'The capture could not be stored. This computer’s storage is full. Free some space. Then capture it again.',
    );
    expect(await storedRecords(editor, 'images')).toEqual([]);
    await editor.close();
    await page.bringToFront();
    await expect.poll(() => isOverlayOpen(page)).toBe(false);
  }

  await fillStore(app, 'captures');
  const dragRegion = () => drag(page, [10, 10], [200, 200]);
  for (const choose of [dragRegion, () => page.keyboard.press('v'), () => page.keyboard.press('f')]) {
    await openOverlay(app, page);
    await choose();
    await expectProblem();
  }
  await app.command('quick-share');
  await expect.poll(() => isOverlayOpen(page)).toBe(true);
  await dragRegion();
  await expectProblem();

  await fillStore(app, 'frames');
  await app.clickIcon(page);
  await expectProblem();

  await fillStore(app, 'readings');
  const editor = await captureRegion(app, page);
  await expect.poll(() => storedRecords(editor, 'frames')).toEqual([]);
  expect(await storedRecords(editor, 'captures')).toHaveLength(1);
});

import { readFile } from 'node:fs/promises';
import { decodePng, expectGrid } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import {
  captureRegion,
  drag,
  editorAfter,
  exported,
  isOverlayOpen,
  openOverlay,
  openSettings,
  storedRecords,
} from '../../support/user/basics.ts';

for (const [scale, zoom] of [
  [1, 1],
  [1.25, 1],
  [1.5, 1.5],
  [2, 0.75],
]) {
  test(`the crop is exact at screen scale ${scale} and zoom ${zoom}`, async ({ startBrowser, site }) => {
    const app = await startBrowser({ scale });
    const page = await app.open(site.url('grid.html'));
    await (await app.worker()).evaluate((factor) => chrome.tabs.setZoom(factor), zoom);
    const ratio = scale * zoom;
    await expect(page).toHaveTitle(`Grid at ${ratio.toFixed(3)}`);
    const device = (...lengths) => lengths.map((length) => Math.round(length * ratio));

    const backwards = await captureRegion(app, page, [404, 300], [44, 68]);
    expectGrid(await exported(backwards), ...device(44, 68, 404, 300));

    const whole = await page.evaluate(() => document.querySelector('canvas').width);
    const pastTheEdges = await captureRegion(app, page, [500, 200], [3000, -100]);
    expectGrid(await exported(pastTheEdges), ...device(500, 0), whole, ...device(200));
  });
}

test('the picture is of the frozen page, and the rest of the screen is not kept', async ({ app, site }) => {
  const page = await app.open(
    site.add(
      '<style>div { position: fixed; inset: 0; background: red } div:hover { background: lime }</style><div>',
    ),
  );
  await page.mouse.move(100, 100);
  await page.evaluate(
    () => new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted))),
  );
  await openOverlay(app, page);
  await app.clickIcon(page);
  const editor = await editorAfter(app, () => drag(page, [50, 50], [250, 150]));
  expect((await exported(editor)).count([0, 255, 0])).toBe(200 * 100);

  await expect.poll(() => storedRecords(editor, 'frames')).toEqual([]);
  const [image, ...others] = await storedRecords(editor, 'images');
  expect(decodePng(Buffer.from(image.blob, 'base64'))).toMatchObject({ width: 200, height: 100 });
  expect(others).toEqual([]);
  const tabs = await editor.evaluate(async () => [
    await chrome.tabs.getCurrent(),
    await chrome.tabs.query({}),
  ]);
  expect(tabs[0]).toMatchObject({ active: true, openerTabId: tabs[1][tabs[0].index - 1].id });
});

test('Escape leaves no tab, no frame and no trace, and the next capture is clean', async ({ app, site }) => {
  const settings = await openSettings(app);
  const page = await app.open(site.url('grid.html'));
  await expect(page).toHaveTitle(/Grid at/);
  const [markup, tabCount] = [await page.content(), app.context.pages().length];

  await openOverlay(app, page);
  await page.mouse.move(100, 100);
  await Promise.all([app.context.waitForEvent('page'), page.mouse.down()]);
  await page.mouse.move(300, 300);
  await expect.poll(() => storedRecords(settings, 'images')).toHaveLength(1);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect.poll(() => app.context.pages().length).toBe(tabCount);
  expect(await isOverlayOpen(page)).toBe(false);
  expect(await page.content()).toBe(markup);
  await expect.poll(() => storedRecords(settings, 'images')).toEqual([]);

  expectGrid(await exported(await captureRegion(app, page)), 40, 40, 640, 440);
});

test('the extension asks for nothing, and shows nothing to sites', async ({ app }) => {
  const manifest = await readFile('dist/manifest.json', 'utf8');
  const worker = await app.worker();
  expect(
    await worker.evaluate((text) => chrome.management.getPermissionWarningsByManifest(text), manifest),
  ).toEqual([]);
  for (const key of [
    'content_scripts',
    'web_accessible_resources',
    'host_permissions',
    'externally_connectable',
  ]) {
    expect(JSON.parse(manifest)).not.toHaveProperty(key);
  }
  const commands = await worker.evaluate(() => chrome.commands.getAll());
  expect(commands).toContainEqual(
    expect.objectContaining({ name: '_execute_action', shortcut: 'Alt+Shift+S' }),
  );
});

import { decodePng, expectGrid } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  drag,
  editorAfter,
  exported,
  isOverlayOpen,
  openOverlay,
} from '../../support/user/basics.ts';

const [GREEN, BLUE] = [
  [0, 255, 0],
  [0, 0, 255],
];

async function pressEach(page, keys) {
  for (const key of keys.split(' ')) await page.keyboard.press(key);
}

test('a region is moved with Space, repeated, chosen by keyboard, or all that is visible', async ({
  app,
  site,
}) => {
  const page = await app.open(site.url('grid.html'));
  await expect(page).toHaveTitle(/Grid at/);
  const [width, height] = await page.evaluate(() => [innerWidth, innerHeight]);
  async function captured(action) {
    await openOverlay(app, page);
    return exported(await editorAfter(app, action));
  }

  const moved = await captured(async () => {
    await page.mouse.move(100, 100);
    await page.mouse.down();
    await page.mouse.move(300, 200);
    await page.bringToFront();
    // The middle of the magnifier shows the pixel under the pointer, seven times as large.
    await expect.poll(async () => decodePng(await page.screenshot()).at(372, 272)).toEqual([44, 200, 16]);
    await page.keyboard.down('Space');
    await page.mouse.move(350, 230);
    await page.keyboard.up('Space');
    await page.mouse.move(360, 240);
    await page.mouse.up();
  });
  expectGrid(moved, 150, 130, 360, 240);
  expectGrid(await captured(() => page.keyboard.press('v')), 0, 0, width, height);
  expectGrid(await captured(() => page.keyboard.press('l')), 150, 130, 360, 240);
  await page.bringToFront();
  expectGrid(await exported(await editorAfter(app, () => app.command('last-region'))), 150, 130, 360, 240);

  const [x, y] = [Math.round(width / 2), Math.round(height / 2)];
  const byKeys = await captured(() =>
    pressEach(page, 'ArrowLeft Enter ArrowRight ArrowRight ArrowDown Shift+ArrowDown Enter'),
  );
  expectGrid(byKeys, x - 16, y, x + 16, y + 17);
  // A drag that starts on the bar is still a drag.
  expectGrid(await captured(() => drag(page, [x, height - 65], [100, 100])), 100, 100, x, height - 65);
});

test('an element is taken by a click, and the wheel or arrows go to its parent', async ({ app, site }) => {
  const page = await app.open(
    site.add(`<!doctype html><body style="margin: 0">
      <div style="position: relative; z-index: 1; margin: 50px; width: 300px; height: 160px; padding: 20px; overflow: hidden; background: blue">
        <div><div id="host"></div></div>
      </div>
      <div style="position: absolute; inset: 0; background: red"></div>
      <script>host.attachShadow({ mode: 'open' }).innerHTML = '<p style="margin: 0; height: 60px; background: lime">'</script>`),
  );
  async function picked(adjust) {
    await openOverlay(app, page);
    await page.keyboard.press('e');
    await page.mouse.move(100, 100);
    await adjust();
    const image = await exported(await editorAfter(app, () => page.mouse.click(100, 100)));
    return [image.width, image.height, image.count(GREEN), image.count(BLUE)];
  }
  const parent = [340, 200, 18_000, 50_000];
  expect(await picked(() => pressEach(page, 'ArrowUp ArrowDown'))).toEqual([300, 60, 18_000, 0]);
  expect(await picked(() => page.keyboard.press('ArrowUp'))).toEqual(parent);
  expect(await picked(() => page.mouse.wheel(0, -100))).toEqual(parent);
});

test('the timer counts on the badge, and freezes the page as it is by then', async ({ app, site }) => {
  const page = await app.open(site.add('<body style="background: blue">'));
  const worker = await app.worker();
  await worker.evaluate(() => {
    const { setBadgeText } = chrome.action;
    globalThis.shown = [];
    chrome.action.setBadgeText = (badge) => {
      if (badge.tabId) globalThis.shown.push(badge.text ?? '');
      return setBadgeText(badge);
    };
  });
  await openOverlay(app, page);
  await page.evaluate(() => document.body.style.setProperty('background', 'lime'));
  await page.keyboard.press('3');
  await expect.poll(() => worker.evaluate(() => globalThis.shown)).toEqual(['3', '2', '1', '']);
  await expect.poll(() => isOverlayOpen(page)).toBe(true);
  expect((await exported(await editorAfter(app, () => drag(page, [10, 10], [110, 60])))).count(GREEN)).toBe(
    5000,
  );

  const isInMenu = (id) =>
    worker.evaluate(
      (item) =>
        chrome.contextMenus.update(item, {}).then(
          () => true,
          () => false,
        ),
      id,
    );
  const commands = await worker.evaluate(() => chrome.commands.getAll());
  for (const name of ['element', 'visible', 'full-page', 'last-region', 'timer-3', 'timer-10', 'screen']) {
    expect([await isInMenu(name), commands.some((command) => command.name === name)], name).toEqual([
      true,
      true,
    ]);
  }
  expect(commands.find(({ name }) => name === 'full-page').shortcut).toBe('Alt+Shift+F');
});

test('a click never does nothing, even where Chrome allows no script or no capture', async ({
  startBrowser,
  site,
}) => {
  const app = await startBrowser({ scale: 2, args: ['--auto-select-tab-capture-source-by-title=Shared'] });
  const version = await app.open('chrome://version/');
  const cropping = await editorAfter(app, () => app.clickIcon(version));
  await expect(button(cropping, 'Crop')).toHaveAttribute('aria-pressed', 'true');
  await expect(cropping.getByRole('status')).toContainText('visible area');

  const shared = await app.open(site.add('<title>Shared</title><body style="background: #444">'));
  const size = await shared.evaluate(() => ({ width: innerWidth * 2, height: innerHeight * 2 }));
  const blank = await app.open('about:blank#only');
  const [refusal] = await Promise.all([app.context.waitForEvent('page'), app.clickIcon(blank)]);
  await expect(refusal.getByRole('alert')).toContainText('Chrome does not let extensions capture this page');
  const picked = await editorAfter(app, () => button(refusal, 'Capture Screen or Window').click());
  await expect(button(picked, 'Crop')).toHaveAttribute('aria-pressed', 'true');
  const image = await exported(picked);
  expect(image.width).toBe(size.width);
  expect(image.at(500, 500)).toEqual([68, 68, 68].map((value) => expect.closeTo(value, -1)));
});

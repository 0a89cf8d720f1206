// Input is held before the shot is back, and the picture shows before the editor has started.
import { decodePng, expectGrid, gridColour } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  captureOf,
  drag,
  editorAfter,
  exported,
  isOverlayOpen,
  openOverlay,
  storedRecords,
} from '../../support/user/basics.ts';

/** The closed overlay is built while the shot is awaited. */
const isAwaitingShot = (page) => page.evaluate(() => document.querySelector('html > div') !== null);

/** Keeps the early picture's place in `earlyBox`. */
const watchEarlyPicture = (editor) =>
  editor.evaluate(() => {
    new MutationObserver(() => {
      globalThis.earlyBox ??= document.querySelector('html > div > canvas')?.getBoundingClientRect().toJSON();
    }).observe(document.documentElement, { childList: true });
  });

/** Holds the next shot back until the function returned is called, with an error if the shot is to fail. */
async function delayNextShot(app) {
  const worker = await app.worker();
  await worker.evaluate(() => {
    const { captureVisibleTab } = chrome.tabs;
    globalThis.delay = Promise.withResolvers();
    chrome.tabs.captureVisibleTab = async (...input) => {
      chrome.tabs.captureVisibleTab = captureVisibleTab;
      await globalThis.delay.promise;
      return captureVisibleTab(...input);
    };
  });
  return (error) =>
    worker.evaluate(
      (text) => (text ? globalThis.delay.reject(new Error(text)) : globalThis.delay.resolve()),
      error,
    );
}

for (const scale of [1, 1.25, 2]) {
  test(`nothing of ours is painted before a late shot, and a drag that comes meanwhile counts, at screen scale ${scale}`, async ({
    startBrowser,
    site,
  }) => {
    const app = await startBrowser({ scale });
    const page = await app.open(site.url('grid.html'));
    const shoot = await delayNextShot(app);
    await app.clickIcon(page);
    await expect.poll(() => isAwaitingShot(page)).toBe(true);
    const screen = decodePng(await page.screenshot({ clip: { x: 0, y: 0, width: 400, height: 300 } }));
    expect(screen.at(200, 200)).toEqual(gridColour(200, 200));
    await drag(page, [0, 0], [400, 300]);
    const editor = await editorAfter(app, shoot);
    expectGrid(await exported(editor), 0, 0, 400 * scale, 300 * scale);
    await expect.poll(() => storedRecords(editor, 'frames')).toEqual([]);
    expect(await storedRecords(editor, 'images')).toHaveLength(1);
  });
}

test('the crosshair comes before the shot, keeps a hover menu open, and leaves no trace', async ({
  app,
  site,
}) => {
  const page = await app.open(
    site.add(`<style>nav, a { cursor: pointer } nav:not(:hover) a { display: none }</style>
      <nav><p>Account</p><a>Sign out</a></nav>`),
  );
  const cursorOver = (text) => page.getByText(text).evaluate((element) => getComputedStyle(element).cursor);
  await page.getByText('Account').hover();
  const { x, y } = await page.getByText('Sign out').boundingBox();
  const shoot = await delayNextShot(app);
  await app.clickIcon(page);
  await expect.poll(() => cursorOver('Account')).toBe('crosshair');
  await page.mouse.move(x + 5, y + 5);
  await expect.poll(() => cursorOver('Sign out')).toBe('crosshair');
  await expect(page.getByText('Sign out')).toBeVisible();

  await shoot();
  await expect.poll(() => isOverlayOpen(page)).toBe(true);
  expect(await page.evaluate(() => document.getAnimations())).toEqual([]);
  expect(await cursorOver('Sign out')).toBe('pointer');
});

test('a shot that fails gives the page back at once', async ({ app, site }) => {
  const page = await app.open(site.add('<input autofocus>'));
  const shoot = await delayNextShot(app);
  await app.clickIcon(page);
  await expect.poll(() => isAwaitingShot(page)).toBe(true);
  const [editor] = await Promise.all([app.context.waitForEvent('page'), shoot('The view is gone')]);
  await expect(editor.getByText('The view is gone')).toBeVisible();
  await page.bringToFront();
  await page.keyboard.type('free');
  await expect(page.getByRole('textbox')).toHaveValue('free');
});

for (const [what, scale, to] of [
  ['small region', 1, [341, 243]],
  ['region that must shrink to fit', 1.25, [3000, 3000]],
]) {
  test(`after a quick drag, a ${what} shows where the editor then has it, and early keys count`, async ({
    startBrowser,
    site,
  }) => {
    const app = await startBrowser({ scale });
    const page = await app.open(site.url('grid.html'));
    // The worker never ends its wait, so this drag counts as quick however long it takes.
    await (await app.worker()).evaluate(() => {
      const request = navigator.locks.request.bind(navigator.locks);
      navigator.locks.request = (name, ...rest) =>
        name.startsWith('quick-drag') ? request(name, () => new Promise(() => {})) : request(name, ...rest);
    });
    await openOverlay(app, page);
    await page.mouse.move(10, 10);
    const [editor] = await Promise.all([app.context.waitForEvent('page'), page.mouse.down()]);
    await editor.waitForLoadState();
    await watchEarlyPicture(editor);
    await editor.keyboard.press('b');
    await expect(button(editor, 'Blur')).toBeHidden();
    await page.mouse.move(...to);
    await page.mouse.up();

    await expect(button(editor, 'Blur')).toHaveAttribute('aria-pressed', 'true');
    const earlyBox = await editor.evaluate(() => globalThis.earlyBox);
    for (const [key, length] of Object.entries(await captureOf(editor).boundingBox()))
      expect.soft(Math.abs(earlyBox[key] - length), key).toBeLessThan(1);
    await expect(editor.locator('html > div')).toHaveCount(0);
    expect(editor.url()).toMatch(/\?id=[\da-f-]+$/);
  });
}

test('in a window so narrow that the toolbar wraps, the picture first shows in its lasting place', async ({
  startBrowser,
  site,
}) => {
  const app = await startBrowser({ args: ['--window-size=800,700'] });
  const page = await app.open(site.url('grid.html'));
  await openOverlay(app, page);
  await page.mouse.move(10, 10);
  const [editor] = await Promise.all([app.context.waitForEvent('page'), page.mouse.down()]);
  await editor.waitForLoadState();
  await watchEarlyPicture(editor);
  await page.mouse.move(110, 60);
  await page.mouse.up();
  await captureOf(editor).waitFor();
  expect(await editor.evaluate(() => globalThis.earlyBox)).toBeUndefined();
  expectGrid(await exported(editor), 10, 10, 110, 60);
});

test('during a slow drag, the editor starts', async ({ app, site }) => {
  const page = await app.open(site.url('grid.html'));
  await openOverlay(app, page);
  await page.mouse.move(10, 10);
  const [editor] = await Promise.all([app.context.waitForEvent('page'), page.mouse.down()]);
  await expect(button(editor, 'Blur')).toBeVisible();
  await page.mouse.move(110, 60);
  await page.mouse.up();
  expectGrid(await exported(editor), 10, 10, 110, 60);
});

import { firstDifference } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  captureVisible,
  editorAfter,
  exported,
  isOverlayOpen,
  openOverlay,
} from '../../support/user/basics.ts';

const rowColour = (y) => [y & 255, y >> 8, 200];
const APP = `<!doctype html><body style="margin:0;background:#fff"><canvas width=700 height=4000 style="display:block;margin-left:203px"></canvas>
  <div style="position:fixed;inset:0 0 auto;height:70px;background:#0f0"></div>
  <div style="position:fixed;inset:auto 0 0;height:30px;background:#f0f"></div>
  <div style="position:fixed;left:20px;top:300px;width:100px;height:100px;background:#f00"></div>
  <script>const context = document.querySelector('canvas').getContext('2d');
  for (let y = 0; y < 4000; y++) { context.fillStyle = 'rgb(' + [y & 255, y >> 8, 200] + ')'; context.fillRect(0, y, 700, 1); }</script>`;

/** Starts a scrolling capture of an app in another origin's frame. `scrollTo` waits until the place has been shot. */
async function startScrolling(app, site, start = () => app.command('scrolling')) {
  const frame = `<iframe src="${site.add(APP, { host: 'other.test' })}" style="position:fixed;inset:0;width:100%;height:100%;border:0">`;
  const page = await app.open(site.add(`<!doctype html>${frame}</iframe>`));
  await openOverlay(app, page);
  await page.keyboard.press('Escape');
  await expect.poll(() => isOverlayOpen(page)).toBe(false);
  const worker = await app.worker();
  await worker.evaluate(() => {
    const shoot = chrome.tabs.captureVisibleTab;
    globalThis.shots = 0;
    chrome.tabs.captureVisibleTab = (...input) => shoot(...input).finally(() => globalThis.shots++);
  });
  const shots = () => worker.evaluate(() => globalThis.shots);
  const twoMoreShots = async () =>
    expect.poll(shots, { intervals: [100] }).toBeGreaterThan((await shots()) + 1);
  await start();
  await twoMoreShots();
  async function scrollTo(...places) {
    for (const y of places) {
      await page.frames()[1].evaluate((top) => window.scrollTo(0, top), y);
      await twoMoreShots();
    }
  }
  return { page, scrollTo };
}

test('another origin’s frame is joined exactly, with its fixed parts once and none of our bar', async ({
  app,
  site,
}) => {
  const { page, scrollTo } = await startScrolling(app, site, async () => {
    const partial = await editorAfter(app, () => app.command('full-page'));
    await button(partial, 'Scroll It Yourself').click();
  });
  const height = await page.evaluate(() => innerHeight);
  await scrollTo(333, 2500, 200, 600);
  const image = await exported(await editorAfter(app, () => app.clickIcon(page)));
  expect(image.height).toBe(height + 600);
  const wanted = (x, y) => {
    if (x > 1200) return undefined;
    if (y < 70 || y >= image.height - 30) return y < 70 ? [0, 255, 0] : [255, 0, 255];
    return x >= 203 && x < 903 ? rowColour(y) : undefined;
  };
  expect(firstDifference(image, wanted)).toBeUndefined();
  expect(image.count([255, 0, 0])).toBe(100 * 100);
});

test('a gap is marked and said, and closing the tab keeps what was taken', async ({ app, site }) => {
  const { page, scrollTo } = await startScrolling(app, site);
  await scrollTo(300, 2500);
  const editor = await editorAfter(app, () => page.close());
  await expect(editor.getByRole('status')).toContainText(/tab was closed.*may be missing at/);
  expect((await exported(editor)).count([0xfb, 0xbf, 0x24])).toBeGreaterThan(10_000);
});

test('an overlay leaves the page when the extension updates', async ({ app, site }) => {
  const page = await app.open(site.add('<!doctype html><body style="background:#fff">'));
  await openOverlay(app, page);
  await app.reinstall();
  await expect.poll(() => isOverlayOpen(page)).toBe(false);
  const image = await exported(await captureVisible(app, page));
  expect(image.count([255, 255, 255])).toBe(image.width * image.height);
});

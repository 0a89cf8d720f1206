import { pdfText } from '../../support/pdf.ts';
import { decodePng, firstDifference } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  captureVisible,
  copiedText,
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

/** Starts a scrolling capture, and returns a function that waits until the page as it is now has been shot. */
async function startCapture(app, page, start = () => app.command('scrolling')) {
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
  const untilShot = async () => expect.poll(shots, { intervals: [100] }).toBeGreaterThan((await shots()) + 1);
  await start();
  await untilShot();
  return untilShot;
}

/** Starts a scrolling capture of an app in another origin's frame. */
async function startScrolling(app, site, start) {
  const frame = `<iframe src="${site.add(APP, { host: 'other.test' })}" style="position:fixed;inset:0;width:100%;height:100%;border:0">`;
  const page = await app.open(site.add(`<!doctype html>${frame}</iframe>`));
  const untilShot = await startCapture(app, page, start);
  async function scrollTo(...places) {
    for (const y of places) {
      await page.frames()[1].evaluate((top) => window.scrollTo(0, top), y);
      await untilShot();
    }
  }
  return { page, scrollTo };
}

const invoice = (
  number,
) => `<section style="break-after: page; font: 20px Arial"><h1>Invoice ${1040 + number}</h1>
  <table border="1" cellpadding="8" width="100%"><tr><td>Hosting<td>${number * 37}.00<tr><td>Support<td>${number * 11}.50</table></section>`;

test('a PDF of half-empty pages that look alike comes out whole, as pdftotext reads it', async ({
  app,
  site,
}) => {
  const pdf = await (await app.open(site.add([1, 2, 3].map(invoice).join('')))).pdf({ format: 'A4' });
  const page = await app.open(site.add(pdf, { headers: { 'content-type': 'application/pdf' } }));
  const isWhite = async () => decodePng(await page.screenshot()).at(800, 600)[0] === 255;
  await expect.poll(isWhite).toBe(true);
  const untilShot = await startCapture(app, page);
  await page.mouse.move(800, 500);
  for (const distance of [120, ...Array(9).fill(300)]) {
    await page.mouse.wheel(0, distance);
    await untilShot();
  }
  const editor = await editorAfter(app, () => app.clickIcon(page));
  const prices = (text) => text.match(/\d+\.[05]0/g);
  expect(prices(await copiedText(app, editor))).toEqual(prices(pdfText(pdf)));
  await expect(editor.locator('.gaps')).toHaveCount(0);
  // Three A4 pages, their margins and the viewer's toolbar.
  expect(Math.abs((await exported(editor)).height - 3458)).toBeLessThan(80);
});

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

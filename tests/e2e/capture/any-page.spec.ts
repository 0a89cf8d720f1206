import { PDFDocument, rgb } from '@cantoo/pdf-lib';
import { AWKWARD_PAGES } from '../../fixtures/awkward-pages.ts';
import { decodePng, firstDifference } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import {
  captureRegion,
  drag,
  editorAfter,
  exported,
  isOverlayOpen,
  openOverlay,
} from '../../support/user/basics.ts';

const isGreen = (image, x, y) => image.at(x, y).join() === '0,255,0';

function expectBox(image) {
  expect([image.width, image.height, image.count([0, 255, 0])]).toEqual([300, 200, 200 * 100]);
  expect([isGreen(image, 50, 50), isGreen(image, 249, 149)]).toEqual([true, true]);
  expect(firstDifference(image, (x, y) => (x < 50 || y < 50 ? image.at(0, 0) : undefined))).toBeUndefined();
}

async function tryOn(app, site, { body, headers, prepare, state = () => null, pointerScale = 1 }) {
  const page = await app.open(site.add(body(site), { headers }));
  const cdp = await app.context.newCDPSession(page);
  await prepare?.(page, cdp);
  // Playwright's own screenshot would undo a pinch.
  const painted = () => cdp.send('Page.captureScreenshot', { optimizeForSpeed: true });
  await painted();
  const before = await page.evaluate(state);
  // Playwright's own mouse hangs in a sandboxed page.
  const mouse = (type, x, y) =>
    cdp.send('Input.dispatchMouseEvent', {
      type,
      x: x * pointerScale,
      y: y * pointerScale,
      button: 'left',
      clickCount: 1,
    });

  await openOverlay(app, page);
  // Chrome routes input between processes by what was last painted.
  await painted();
  const editor = await editorAfter(app, async () => {
    await page.keyboard.press('x');
    await mouse('mousePressed', 50, 50);
    await mouse('mouseMoved', 350, 250);
    const clearPixels = async () =>
      decodePng(Buffer.from((await painted()).data, 'base64')).count([0, 255, 0]);
    await expect.poll(clearPixels, 'the selection shows undimmed').toBeGreaterThan(0);
    await mouse('mouseReleased', 350, 250);
  });
  // The overlay lingers for a moment behind the editor.
  await expect.poll(() => page.evaluate(state)).toEqual(before);
  expectBox(await exported(editor));
  await Promise.all([editor.close(), page.close()]);
}

const cases = Object.entries(AWKWARD_PAGES);
for (const group of [cases.slice(0, 8), cases.slice(8)]) {
  test(`the overlay works with ${group.map(([name]) => name).join('; ')}`, async ({ app, site }) => {
    for (const [name, awkward] of group) await test.step(name, () => tryOn(app, site, awkward));
  });
}

test('Escape leaves the page’s dialog open, and an update needs no reload of the page', async ({
  app,
  site,
}) => {
  const { body, state } = AWKWARD_PAGES['a modal dialog'];
  const page = await app.open(site.add(body()));
  await openOverlay(app, page);
  await page.keyboard.press('Escape');
  await expect.poll(() => isOverlayOpen(page)).toBe(false);
  expect(await page.evaluate(state)).toEqual([true, 'input']);

  await app.reinstall();
  expectBox(await exported(await captureRegion(app, page, [50, 50], [350, 250])));
});

test('a PDF in Chrome’s viewer is captured', async ({ app, site }) => {
  const pdf = await PDFDocument.create();
  pdf.addPage([600, 800]).drawRectangle({ width: 600, height: 800, color: rgb(0, 1, 0) });
  const page = await app.open(
    site.add(Buffer.from(await pdf.save()), { headers: { 'content-type': 'application/pdf' } }),
  );
  await expect.poll(async () => decodePng(await page.screenshot()).at(700, 300)).toEqual([0, 255, 0]);
  await openOverlay(app, page);
  await page.screenshot();
  const image = await exported(await editorAfter(app, () => drag(page, [600, 200], [800, 400])));
  expect(image.count([0, 255, 0])).toBe(200 * 200);
});

import { PDFDocument } from '@cantoo/pdf-lib';
import { EASED_TEXT, framing, MODAL, REVEALED, SCRIPTED_EDITOR, WRAPPED } from '../../fixtures/hard-pages.ts';
import { tallPage } from '../../fixtures/tall-pages.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  captureVisible,
  copiedText,
  editorAfter,
  exported,
  openOverlay,
} from '../../support/user/basics.ts';

const noticeOf = async (editor) => (await editor.getByRole('status').allTextContents()).join('');

async function measure(editor) {
  const notice = await noticeOf(editor);
  const image = await exported(editor);
  await editor.close();
  const column = Array.from({ length: image.height }, (_, y) => `${image.at(image.width >> 1, y)}`);
  return { notice, height: image.height, teal: column.filter((colour) => colour === '0,128,128').length };
}

test('content that appears on scroll is whole', async ({ app, site }) => {
  for (const [name, html] of Object.entries(REVEALED)) {
    const editor = await captureVisible(app, await app.open(site.add(html)), 'f');
    expect.soft(await measure(editor), name).toEqual({ notice: '', height: 2400, teal: 2000 });
  }
});

test('wrappers, panes and frames are unrolled, and put back', async ({ app, site }) => {
  for (const [name, [html, height]] of Object.entries(WRAPPED)) {
    const page = await app.open(site.add(html));
    expect
      .soft(await measure(await captureVisible(app, page, 'f')), name)
      .toEqual({ notice: '', height, teal: 2000 });
    await expect.poll(() => page.evaluate(() => [scrollY, document.getAnimations().length])).toEqual([0, 0]);
    await page.close();
  }
});

test('text in a wrapper that is still easing is exact', async ({ app, site }) => {
  const editor = await captureVisible(app, await app.open(site.add(EASED_TEXT)), 'f');
  const rows = Array.from({ length: 10 }, (_, row) => `Il1-O0-${row}`);
  expect((await copiedText(app, editor)).split(/\s+/)).toEqual(rows);
});

test('the page behind a scrolling modal shows once', async ({ app, site }) => {
  const editor = await captureVisible(app, await app.open(site.add(MODAL)), 'f');
  expect((await copiedText(app, editor)).match(/behind/g)).toHaveLength(1);
  expect(await measure(editor)).toMatchObject({ height: 2000, teal: 2000 });
});

test('a page that gives only one screen says why, and offers another way', async ({ app, site }) => {
  const pdf = await PDFDocument.create();
  pdf.addPage([600, 3000]);
  for (const [address, reason] of [
    [
      site.add(Buffer.from(await pdf.save()), { headers: { 'content-type': 'application/pdf' } }),
      'PDF viewer',
    ],
    [site.add(framing(site.add(MODAL, { host: 'other.test' }))), 'frame from another site'],
    [site.add(SCRIPTED_EDITOR), 'by script'],
  ]) {
    const editor = await captureVisible(app, await app.open(address), 'f');
    expect(await noticeOf(editor)).toMatch(new RegExp(`only part of the page.*${reason}`));
    await expect(button(editor, 'Scroll It Yourself')).toBeVisible();
  }
});

test('Escape straight after F stops the capture', async ({ app, site }) => {
  const page = await app.open(site.add(tallPage('<div style="height: 9000px; background: teal"></div>')));
  await openOverlay(app, page);
  const editor = await editorAfter(app, async () => {
    await page.keyboard.down('f');
    await Promise.all([page.keyboard.up('f'), page.keyboard.press('Escape')]);
  });
  expect(await noticeOf(editor)).toContain('You stopped');
});

test('the icon works while a full page is encoded, and the editor then stays behind', async ({
  app,
  site,
}) => {
  const page = await app.open(site.add(tallPage('<div style="height: 1200px; background: teal"></div>')));
  const worker = await app.worker();
  await worker.evaluate(() => {
    const { convertToBlob } = OffscreenCanvas.prototype;
    OffscreenCanvas.prototype.convertToBlob = async function (...options) {
      if (this.height >= 1200 && !globalThis.encoding) {
        globalThis.encoding = Promise.withResolvers();
        await globalThis.encoding.promise;
      }
      return convertToBlob.apply(this, options);
    };
  });
  await openOverlay(app, page);
  const editor = await editorAfter(app, async () => {
    await page.keyboard.press('f');
    await expect.poll(() => worker.evaluate(() => 'encoding' in globalThis)).toBe(true);
    await openOverlay(app, page);
    await worker.evaluate(() => globalThis.encoding.resolve());
  });
  expect(await editor.evaluate(async () => (await chrome.tabs.getCurrent()).active)).toBe(false);
});

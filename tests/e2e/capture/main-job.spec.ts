import { decodePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import { button, captureOf, captureRegion, downloadFrom, draw, exported } from '../../support/user/basics.ts';

const MAGENTA = [255, 0, 255];
const RED = [255, 0, 0];

test('a region is marked up, blurred, downloaded, copied, and still editable after a reload', async ({
  app,
  site,
}) => {
  const editor = await captureRegion(app, await app.open(site.url('secret.html')));
  const plain = await downloadFrom(editor);
  expect(plain.name).toMatch(/^screenshot-\d{4}(-\d\d){5}\.png$/);
  expect(decodePng(plain.bytes)).toMatchObject({ width: 600, height: 400 });
  expect(decodePng(plain.bytes).count(MAGENTA)).toBe(120 * 40);

  await draw(editor, 'Pen', [20, 20], [120, 20]);
  await draw(editor, 'Rectangle', [300, 40], [400, 120]);
  await draw(editor, 'Ellipse', [40, 250], [240, 350]);
  await draw(editor, 'Blur', [95, 95], [225, 145]);
  const marked = await exported(editor);
  expect([marked.at(70, 20), marked.at(350, 40), marked.at(140, 250)]).toEqual([RED, RED, RED]);
  expect(marked.count(MAGENTA)).toBe(0);

  await button(editor, 'Copy to Clipboard').click();
  await expect(editor.getByRole('status').filter({ hasText: 'Copied!' })).toBeVisible();
  await app.context.grantPermissions(['clipboard-read']);
  const copied = await editor.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    return (await (await item.getType('image/png')).bytes()).toBase64();
  });
  expect(decodePng(Buffer.from(copied, 'base64')).data.equals(marked.data)).toBe(true);

  await editor.reload();
  await captureOf(editor).waitFor();
  expect((await exported(editor)).data.equals(marked.data)).toBe(true);
  await button(editor, 'Undo').click();
  expect((await exported(editor)).count(MAGENTA)).toBe(120 * 40);
  await button(editor, 'Redo').click();
  expect((await exported(editor)).data.equals(marked.data)).toBe(true);
});

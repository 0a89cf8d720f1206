import { makeSecretSet } from '../../fixtures/secret-set.ts';
import { inkLeft } from '../../support/ink.ts';
import { decodePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import { button, captureVisible, downloadFrom, openImage } from '../../support/user/basics.ts';

const LOOKS = [
  'font: 14px/24px sans-serif; background: #fff; color: #1e293b',
  'font: 14px/20px monospace; background: #16181d; color: #d4d4d4',
  'font: 14px/22px serif; background: #f1f5f9; color: #475569',
  'font: 14px/20px monospace; background: #f6f8fa; color: #24292f',
  'font: 14px/24px sans-serif; background: #0f172a; color: #cbd5e1',
];
const escaped = (text) => text.replace(/[&<>]/g, (letter) => `&#${letter.charCodeAt(0)};`);

/** A pane of log or chat for each look. Every third value is split by markup, and long ones wrap. */
function pageOf(samples) {
  const rows = samples.map(({ before, value, after }, index) => {
    const marked =
      index % 3 ? escaped(value) : `${escaped(value.slice(0, 5))}<span>${escaped(value.slice(5))}</span>`;
    return `<div>${escaped(before)}<data>${marked}</data>${escaped(after)}</div>`;
  });
  const size = rows.length / LOOKS.length;
  const panes = LOOKS.map(
    (look, index) =>
      `<section style="${look}">${rows.slice(index * size, (index + 1) * size).join('')}</section>`,
  );
  return `<!doctype html><style>body { margin: 0; width: 720px } section { padding: 20px 30px; white-space: pre-wrap; word-break: break-all }</style>${panes.join('')}`;
}

for (const [source, leastCovered, mostDecoys] of [
  ['page text', 0.98, 0.02],
  ['OCR at 14 px', 0.9, 0.1],
]) {
  test(`Hide Secrets on the set of made-up values, from ${source}`, async ({ app, site }) => {
    test.slow();
    const samples = makeSecretSet(LOOKS.length, 11);
    const page = await app.open(site.add(pageOf(samples)));
    const boxes = await page
      .locator('data')
      .evaluateAll((all) => all.map((value) => [...value.getClientRects()].map((box) => box.toJSON())));
    const editor =
      source === 'page text'
        ? await captureVisible(app, page, 'f')
        : await openImage(app, await page.locator('body').screenshot());
    const before = decodePng((await downloadFrom(editor)).bytes);
    await button(editor, 'Hide Secrets').click();
    await expect(editor.getByText('Look it over')).toBeVisible({ timeout: 200_000 });
    const after = decodePng((await downloadFrom(editor)).bytes);

    const judged = samples.map((sample, index) => ({
      ...sample,
      left: inkLeft(before, after, boxes[index]),
    }));
    const [secrets, decoys] = [judged.filter(({ kind }) => kind), judged.filter(({ kind }) => !kind)];
    expect(Math.min(secrets.length, decoys.length), 'the smaller group').toBeGreaterThan(20);
    const [missed, hit] = [secrets.filter(({ left }) => left > 0), decoys.filter(({ left }) => left < 0.9)];
    console.log(
      `${source}: ${secrets.length - missed.length} of ${secrets.length} secrets covered, ${hit.length} of ${decoys.length} decoys`,
    );
    expect(1 - missed.length / secrets.length, JSON.stringify(missed)).toBeGreaterThanOrEqual(leastCovered);
    expect(hit.length / decoys.length, JSON.stringify(hit)).toBeLessThan(mostDecoys);
  });
}

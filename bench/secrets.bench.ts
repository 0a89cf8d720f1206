// How much of faker's people Hide Secrets covers, judged by the exported pixels. SEED picks the values, and
// LOCALES some of the pages. With DUMP=folder, each page's text is saved there, to try rules without a browser.
import { writeFile } from 'node:fs/promises';
import { LOCALES, markedValues, peoplePage } from '../tests/fixtures/people-pages.ts';
import { inkLeft } from '../tests/support/ink.ts';
import { expect, test } from '../tests/support/test.ts';
import { button, captureVisible, exported, openImage, storedRecords } from '../tests/support/user/basics.ts';

const { SEED = '2', DUMP } = process.env;
const locales = process.env.LOCALES?.split(',') ?? LOCALES;

function summary(results) {
  const [secrets, decoys] = [
    results.filter(({ kind }) => kind !== 'decoy'),
    results.filter(({ kind }) => kind === 'decoy'),
  ];
  const [covered, hit] = [secrets.filter(({ left }) => left === 0), decoys.filter(({ left }) => left < 0.9)];
  return `${covered.length} of ${secrets.length} values covered, ${hit.length} of ${decoys.length} decoys`;
}

for (const source of ['page text', 'OCR']) {
  test(`Hide Secrets on faker's people, from ${source}`, async ({ app, site }) => {
    const judged = [];
    for (const locale of locales) {
      const page = await app.open(site.add(peoplePage(locale, Number(SEED))));
      const values = await markedValues(page);
      const editor =
        source === 'OCR'
          ? await openImage(app, await page.screenshot({ fullPage: true }))
          : await captureVisible(app, page, 'f');
      const before = await exported(editor);
      await button(editor, 'Hide Secrets').click();
      await expect(editor.getByText('Look it over')).toBeVisible({ timeout: 200_000 });
      const after = await exported(editor);
      const results = values.map((value) => ({ ...value, left: inkLeft(before, after, value.boxes) }));
      judged.push(...results);
      console.log(`${source}, ${locale}: ${summary(results)}`);
      for (const { kind, text, left } of results)
        if (kind !== 'decoy' && left > 0) console.log(`  Missed (${kind}): ${text}`);
      if (DUMP) {
        const texts = await storedRecords(editor, 'readings');
        await writeFile(`${DUMP}/${source}-${locale}-${SEED}.json`, JSON.stringify({ values, texts }));
      }
      await Promise.all([editor.close(), page.close()]);
    }
    console.log(`${source}: ${summary(judged)}`);
  });
}

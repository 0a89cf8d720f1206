import { newCapture } from '../src/core/capture/capture.ts';
import { entryKey, entryOfCapture, withTag, withText } from '../src/core/library/entry.ts';
import { makePng } from '../tests/support/pixels.ts';
import { putRecords } from '../tests/support/user/basics.ts';
import { openLibrary } from '../tests/support/user/library.ts';
import { test } from './display.ts';
import { median, reportRatio } from './report.ts';

/** In every capture, in a tenth of them, in one, and in none. */
const QUERIES = ['invoice', 'word7 total', 'only123', 'absent'];

/** Adds what the library reads of captures that each have 80 words and a thumbnail. */
async function fill(library, from, to) {
  const thumbnail = { revision: 0, blob: makePng(280, 175, () => [90, 80, 200]).toString('base64') };
  const entries = Array.from({ length: to - from }, (_, offset) => {
    const index = from + offset;
    const capture = {
      ...newCapture(`id-${index}`, {}, { title: `Invoice ${index}`, url: 'https://example.com/' }),
      createdAt: 1e12 - index,
    };
    const words = Array.from({ length: 77 }, (_, place) =>
      ((index * 31 + place * 977) % 20_000).toString(36),
    );
    return withTag(
      withText(entryOfCapture(capture), `total word${index % 10} only${index}x ${words.join(' ')}`),
      'stale',
      false,
    );
  });
  await putRecords(
    library,
    'thumbnails',
    entries.map(({ id }) => [id, thumbnail]),
  );
  await putRecords(
    library,
    'entries',
    entries.map((entry) => [entryKey(entry), entry]),
  );
}

async function measure(library) {
  const [opens, searches] = [[], []];
  for (let round = 0; round < 7; round++) {
    await library.waitForTimeout(500);
    await library.reload();
    opens.push(await library.evaluate(() => globalThis.firstThumbnail));
    await library.waitForTimeout(500);
    searches.push(
      await library.getByRole('searchbox').evaluate(async (field, queries) => {
        const grid = document.querySelector('.grid');
        const start = performance.now();
        for (const query of queries.toReversed()) {
          const changed = new Promise((resolve) =>
            new MutationObserver(resolve).observe(grid, { childList: true }),
          );
          field.value = query;
          field.dispatchEvent(new Event('input'));
          await changed;
          await new Promise(requestAnimationFrame);
        }
        return (performance.now() - start) / queries.length;
      }, QUERIES),
    );
  }
  return { open: median(opens), search: median(searches) };
}

test('library', async ({ app }) => {
  const library = await openLibrary(app);
  await library.getByText('Your captures and clips will appear here').waitFor();
  await library.addInitScript(() => {
    globalThis.firstThumbnail = new Promise((resolve) => {
      document.addEventListener(
        'load',
        ({ target }) => target.closest?.('article') && resolve(performance.now()),
        true,
      );
    });
  });
  await fill(library, 0, 500);
  const small = await measure(library);
  await fill(library, 500, 5000);
  const large = await measure(library);
  reportRatio('Library of 5,000 against 500, open', large.open, small.open, 2);
  reportRatio('Library of 5,000 against 500, search', large.search, small.search, 2);
});

// Text that others wrote, for measuring OCR: the translations that GNU programs ship.
import { readFileSync } from 'node:fs';

const LOCALES = { zh: 'zh_CN', pt: 'pt_BR' };

/** The pairs of original and translation in a gettext `.mo` file. */
function readCatalogue(path) {
  const file = readFileSync(path);
  const stringAt = (table, index) => {
    const entry = file.readUInt32LE(table) + 8 * index;
    const start = file.readUInt32LE(entry + 4);
    return file.toString('utf8', start, start + file.readUInt32LE(entry));
  };
  return Array.from({ length: file.readUInt32LE(8) }, (_, index) => [
    stringAt(12, index),
    stringAt(16, index),
  ]);
}

/** Messages that are plain sentences, evenly spread over a program's catalogue. */
export function translatedSentences(language, program, count) {
  const locale = language === 'en' ? 'de' : (LOCALES[language] ?? language);
  const isUnspaced = /ja|zh|ko/.test(language);
  const plain = readCatalogue(`/usr/share/locale/${locale}/LC_MESSAGES/${program}.mo`)
    .map((pair) => pair[language === 'en' ? 0 : 1].trim())
    .filter((text) => /^[\p{L} ,.'’、。，]+$/u.test(text) && !text.includes('  '))
    .filter(({ length }) => length >= (isUnspaced ? 12 : 35) && length <= (isUnspaced ? 45 : 90));
  const step = Math.max(1, Math.floor(plain.length / count));
  return plain.filter((_, index) => index % step === 0).slice(0, count);
}

const wordsIn = (text, language) =>
  [...new Intl.Segmenter(language, { granularity: 'word' }).segment(text.replaceAll('’', "'"))]
    .filter(({ isWordLike }) => isWordLike)
    .map(({ segment }) => segment);

/** How many of the words come out exactly and in order: the longest common subsequence. */
export function wordAccuracy(expected, actual, language) {
  const [wanted, got] = [wordsIn(expected, language), wordsIn(actual, language)];
  let row = Array(got.length + 1).fill(0);
  for (const word of wanted) {
    const next = [0];
    for (const [at, other] of got.entries())
      next.push(word === other ? row[at] + 1 : Math.max(row[at + 1], next[at]));
    row = next;
  }
  return { right: row.at(-1), total: wanted.length, share: row.at(-1) / wanted.length };
}

const FONTS = { ja: 'Noto Sans CJK JP', zh: 'Noto Sans CJK SC', ko: 'Noto Sans CJK KR' };

/** A PNG of the lines at 16 px, which gives no hint of their language. */
export async function pictureOfLines(app, site, lines, language) {
  const style = `display: inline-block; padding: 20px; font: 16px/26px '${FONTS[language] ?? 'Liberation Sans'}'`;
  const page = await app.open(site.add(`<!doctype html><main style="${style}">${lines.join('<br>')}</main>`));
  const png = await page.locator('main').screenshot();
  await page.close();
  return png;
}

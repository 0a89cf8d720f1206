import { OCR_LANGUAGES } from '../src/core/text/languages.ts';
import { test } from '../tests/support/test.ts';
import { pictureOfLines, translatedSentences, wordAccuracy } from '../tests/support/translations.ts';
import { copiedText, openImage } from '../tests/support/user/basics.ts';

test('OCR accuracy', async ({ app, site }) => {
  for (const language of OCR_LANGUAGES) {
    const lines = translatedSentences(language, 'gtk30-properties', 40);
    const editor = await openImage(app, await pictureOfLines(app, site, lines, language));
    const { right, total, share } = wordAccuracy(lines.join('\n'), await copiedText(app, editor), language);
    console.log(`OCR, ${language}: ${right} of ${total} words, ${(100 * share).toFixed(1)}%`);
    await editor.close();
  }
});

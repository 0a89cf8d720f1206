import { percent } from '../../core/format.ts';
import { gapSentences } from '../../core/gaps/describe.ts';
import type { PageText } from '../../core/text/page-text.ts';
import { CHOOSE_LANGUAGE, HARD_TO_READ, wasReadBadly } from '../../core/text/reading-quality.ts';
import type { Still } from '../../services/items/item.ts';
import type { RedactedItem } from '../../services/items/load.ts';
import { announce, dismiss } from '../state/announce.ts';
import { copyText } from './copy-text.ts';

/** All of a picture's text, after OCR if that is still needed. */
export async function readWithProgress(picture: Still, doing = 'Reading the text…'): Promise<PageText> {
  announce(doing, 'busy');
  const { readPicture } = await import('../../services/ocr/read-picture.ts');
  const pageText = await readPicture(picture, {
    onProgress: (share) => announce(`${doing} ${percent(share)}`, 'busy'),
  });
  dismiss();
  return pageText;
}

/** Copies the text of the item's still, and says what that may lack. */
export async function copyTextOf(item: RedactedItem): Promise<void> {
  const [text, view] = await Promise.all([item.stillText(), item.stillView()]);
  if (!text || !view) return announce('No text was found in this picture.', 'notice');
  const doubt = wasReadBadly(view.words) ? [`${HARD_TO_READ}, so it may be wrong. ${CHOOSE_LANGUAGE}`] : [];
  const caveats = [...doubt, ...gapSentences(view.gaps)];
  await copyText(text, ['Copied!', ...caveats].join(' '), caveats.length > 0 ? 'notice' : 'done');
}

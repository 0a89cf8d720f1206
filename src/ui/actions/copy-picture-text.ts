import { percent } from '../../core/format.ts';
import type { RedactedView } from '../../core/redaction/view.ts';
import type { PageText } from '../../core/text/page-text.ts';
import { CHOOSE_LANGUAGE, HARD_TO_READ, wasReadBadly } from '../../core/text/reading-quality.ts';
import type { Picture } from '../../services/render/picture.ts';
import { announce, dismiss } from '../state/announce.ts';
import { copyText } from './copy-text.ts';

/** All of a picture's text, after OCR if that is still needed. */
export async function readWithProgress(picture: Picture, doing = 'Reading the text…'): Promise<PageText> {
  announce(doing, 'busy');
  const { readPicture } = await import('../../services/ocr/read-picture.ts');
  const pageText = await readPicture(picture, (share) => announce(`${doing} ${percent(share)}`, 'busy'));
  dismiss();
  return pageText;
}

export async function copyTextOf({ text, words }: RedactedView): Promise<void> {
  if (!text) announce('No text was found in this picture.', 'notice');
  else if (wasReadBadly(words))
    await copyText(text, `Copied! ${HARD_TO_READ}, so it may be wrong. ${CHOOSE_LANGUAGE}`, 'notice');
  else await copyText(text);
}

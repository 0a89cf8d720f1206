import type { LanguageSetting } from '../../core/text/languages.ts';
import { type PageText, unreadImage } from '../../core/text/page-text.ts';
import { withGuesses, withoutGuesses } from '../../core/text/transform.ts';
import type { Picture } from '../render/picture.ts';
import { loadLocalSettings } from '../settings/storage.ts';
import { loadPageText, savePageText } from '../store/page-text.ts';
import { OcrReader, type OnProgress } from './reader.ts';

async function readUnread(
  { bitmap, capture }: Picture,
  start: PageText,
  language: LanguageSetting,
  onProgress: OnProgress,
): Promise<PageText> {
  const reader = new OcrReader();
  const options = { scale: capture.source.scale, language, pageLanguage: start.page?.language, onProgress };
  const found = await reader.read(bitmap, start.unread, options).finally(() => reader.close());
  const read = start.unread.reduce((text, area, index) => withGuesses(text, area, found[index] ?? []), start);
  return { ...read, ocr: { language, areas: start.unread } };
}

/**
 * All the text of a picture. What its page could not tell is read by OCR and stored, and read again only if the
 * language setting has changed. For a clip, only the current frame is read. The offscreen document has no access
 * to settings, so it passes `setting`.
 */
export async function readPicture(
  picture: Picture,
  onProgress: OnProgress = () => {},
  setting?: LanguageSetting,
): Promise<PageText> {
  const { capture } = picture;
  const language = setting ?? (await loadLocalSettings()).ocrLanguage;
  if (capture.clip) return readUnread(picture, unreadImage(capture.source), language, onProgress);
  return navigator.locks.request(`read-${capture.source.id}`, async () => {
    const stored = await loadPageText(capture);
    const known = stored.ocr && stored.ocr.language !== language ? withoutGuesses(stored) : stored;
    if (known.unread.length === 0) return known;
    onProgress(0);
    const pageText = await readUnread(picture, known, language, onProgress);
    await savePageText(capture, pageText);
    return pageText;
  });
}

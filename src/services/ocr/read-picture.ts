import type { LanguageSetting } from '../../core/text/languages.ts';
import { type PageText, unreadImage } from '../../core/text/page-text.ts';
import { withGuesses, withoutGuesses } from '../../core/text/transform.ts';
import type { Picture } from '../render/picture.ts';
import { withPicture } from '../render/picture.ts';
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

interface ReadOptions {
  readonly onProgress?: OnProgress;
  /** The offscreen document has no access to settings, so it passes the language. */
  readonly language?: LanguageSetting;
}

/**
 * All the text of a picture. What its page could not tell is read by OCR and stored, and read again only if the
 * language setting has changed. The source is decoded only if OCR needs it and the caller has no bitmap. For a clip,
 * only the given frame is read.
 */
export async function readPicture(
  { capture, bitmap }: Pick<Picture, 'capture'> & Partial<Picture>,
  { onProgress = () => {}, language: chosen }: ReadOptions = {},
): Promise<PageText> {
  const language = chosen ?? (await loadLocalSettings()).ocrLanguage;
  function read(known: PageText): Promise<PageText> {
    const readFrom = (picture: Picture): Promise<PageText> =>
      readUnread(picture, known, language, onProgress);
    return bitmap ? readFrom({ capture, bitmap }) : withPicture(capture, readFrom);
  }
  if (capture.kind === 'clip') return read(unreadImage(capture.source));
  return navigator.locks.request(`read-${capture.source.id}`, async () => {
    const stored = await loadPageText(capture);
    const known = stored.ocr && stored.ocr.language !== language ? withoutGuesses(stored) : stored;
    if (known.unread.length === 0) return known;
    onProgress(0);
    const pageText = await read(known);
    await savePageText(capture, pageText);
    return pageText;
  });
}

import type { Capture, PictureCapture } from '../../core/capture/capture.ts';
import { readCapture } from '../../core/capture/read-capture.ts';
import type { PageText } from '../../core/text/page-text.ts';
import { DELETED, loadCapture } from './captures.ts';
import { database, type StoredImage } from './database.ts';
import { loadSource } from './images.ts';
import { loadPageText } from './page-text.ts';
import { RENDERS } from './renders.ts';
import { publishRevision, putRevised } from './revisions.ts';

/** A picture's record with all that is stored under its source's id. */
export interface SourceState {
  readonly capture: PictureCapture;
  readonly image: StoredImage;
  readonly pageText: PageText;
}

export async function loadSourceState(id: string): Promise<SourceState> {
  const capture = await loadCapture(id);
  if (capture?.kind !== 'picture') throw new Error(DELETED);
  return { capture, image: await loadSource(capture), pageText: await loadPageText(capture) };
}

/** Puts `next` in the place of exactly this revision, and deletes the old source and its text. */
export async function replaceSource({ id, revision, source }: Capture, next: SourceState): Promise<void> {
  const transaction = (await database()).transaction(
    ['captures', 'images', 'readings', 'entries', ...RENDERS],
    'readwrite',
  );
  const record = await transaction.objectStore('captures').get(id);
  if (record === undefined || readCapture(record).revision !== revision)
    throw new Error('The picture changed meanwhile. Try again.');
  const [images, pageTexts] = [transaction.objectStore('images'), transaction.objectStore('readings')];
  await Promise.all([
    images.delete(source.id),
    pageTexts.delete(source.id),
    images.put(next.image, next.capture.source.id),
    pageTexts.put(next.pageText, next.capture.source.id),
    putRevised(transaction, { ...next.capture, revision: revision + 1 }),
    transaction.done,
  ]);
  publishRevision(id);
}

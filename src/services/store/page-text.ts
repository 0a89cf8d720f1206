import type { Capture } from '../../core/capture/capture.ts';
import { markStale } from '../../core/library/entry.ts';
import { setIdOf } from '../../core/steps/picture-id.ts';
import { type PageText, unreadImage } from '../../core/text/page-text.ts';
import { publish } from './changes.ts';
import type { ReadTransaction } from './database.ts';
import { database } from './database.ts';
import { changeEntry } from './entries.ts';
import { untilFrameIsCut } from './frames.ts';

export const readPageText = async (transaction: ReadTransaction, { source }: Capture): Promise<PageText> =>
  (await transaction.objectStore('readings').get(source.id)) ?? unreadImage(source);

/** Waits for the text of a capture that was just taken, which arrives a moment after its picture. */
export async function loadPageText(capture: Capture): Promise<PageText> {
  await untilFrameIsCut(capture.source.id);
  return readPageText((await database()).transaction(['readings']), capture);
}

/** Does nothing if the source has been deleted meanwhile, as its text must not outlive it. */
export async function savePageText({ id, source }: Capture, pageText: PageText): Promise<void> {
  const transaction = (await database()).transaction(['images', 'readings'], 'readwrite');
  const isThere = await transaction.objectStore('images').getKey(source.id);
  await Promise.all([
    isThere && transaction.objectStore('readings').put(pageText, source.id),
    transaction.done,
  ]);
  publish({ topic: 'page-text', id });
  await changeEntry(setIdOf(id) ?? id, markStale);
}

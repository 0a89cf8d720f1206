import { sleep } from '../../core/async/sleep.ts';
import type { Capture } from '../../core/capture/capture.ts';
import { markStale } from '../../core/library/entry.ts';
import { setIdOf } from '../../core/steps/picture-id.ts';
import { type PageText, unreadImage } from '../../core/text/page-text.ts';
import { publish } from './changes.ts';
import { database } from './database.ts';
import { changeEntry } from './entries.ts';
import { loadFrame } from './frames.ts';
import { loadHiddenText } from './step-pictures.ts';

const POLL_MS = 40;
const MOST_POLLS = 300;

/** A page's text arrives a moment after its picture, when the frozen frame is closed. */
export async function loadPageText({ id, source, hasSteps }: Capture): Promise<PageText> {
  if (hasSteps) {
    // A set has no text of its own, but its title and address may repeat what its pictures hide.
    const { terms, phrases } = await loadHiddenText(id);
    return { fragments: [], unread: [], burntTerms: [...terms, ...phrases] };
  }
  for (let polls = 0; polls < MOST_POLLS && (await loadFrame(source.id)); polls++) await sleep(POLL_MS);
  return (await (await database()).get('readings', source.id)) ?? unreadImage(source);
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

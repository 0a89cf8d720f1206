import type { Capture } from '../core/capture.ts';
import { type Entry, withTag, withText } from '../core/catalogue/entry.ts';
import { visibleExchanges, WITHHELD } from '../core/conversation/exchange.ts';
import { maskTerms, termsHiddenIn } from '../core/text/hidden-terms.ts';
import { visibleText } from '../core/text/visible-text.ts';
import { loadCapture } from '../services/store/captures.ts';
import { loadConversation } from '../services/store/conversations.ts';
import { changeEntry, entriesTagged } from '../services/store/entries.ts';
import { loadReading } from '../services/store/readings.ts';

const BATCH = 50;

async function describe(capture: Capture): Promise<{ title: string; text: string; isUnread: boolean }> {
  const reading = await loadReading(capture);
  const exchanges = visibleExchanges(capture, reading, await loadConversation(capture.id));
  const answers = exchanges.map(({ answer }) => (answer === WITHHELD ? '' : answer));
  // Cropping a heading away must not cost a capture its name.
  const blurred = termsHiddenIn({ ...capture, crop: null }, reading);
  return {
    title: maskTerms(capture.origin.title, blurred, '•••'),
    text: [visibleText(capture, reading), ...answers].join(' '),
    isUnread: !capture.clip && reading.unread.length > 0,
  };
}

async function index({ id, changes, title: listedTitle }: Entry): Promise<void> {
  // A record that cannot be read is still listed, by its title.
  const capture = await loadCapture(id).catch(() => undefined);
  const { title, text, isUnread } = capture
    ? await describe(capture)
    : { title: listedTitle, text: '', isUnread: false };
  await changeEntry(id, (entry) =>
    entry.changes === changes
      ? withTag(withTag(withText({ ...entry, title }, text), 'stale', false), 'unread', isUnread)
      : entry,
  );
}

/** Indexes the words of whatever has changed since the library was last open. */
export function indexStale(): Promise<void> {
  return navigator.locks.request('library-index', async () => {
    for (
      let stale = await entriesTagged('stale', BATCH);
      stale.length > 0;
      stale = await entriesTagged('stale', BATCH)
    )
      await Promise.all(stale.map(index));
  });
}

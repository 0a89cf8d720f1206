import { type Entry, withTag, withText } from '../core/catalogue/entry.ts';
import { visibleExchanges, WITHHELD } from '../core/conversation/exchange.ts';
import { visibleText } from '../core/text/visible-text.ts';
import { loadCapture } from '../services/store/captures.ts';
import { loadConversation } from '../services/store/conversations.ts';
import { changeEntry, entriesTagged } from '../services/store/entries.ts';
import { loadReading } from '../services/store/readings.ts';

const BATCH = 50;

async function index({ id, changes }: Entry): Promise<void> {
  // A record that cannot be read is still listed, by its title.
  const capture = await loadCapture(id).catch(() => undefined);
  const reading = capture && (await loadReading(capture));
  const exchanges = capture ? visibleExchanges(capture, await loadConversation(id)) : [];
  const answers = exchanges.map(({ answer }) => (answer === WITHHELD ? '' : answer));
  const text = [capture && reading ? visibleText(capture, reading) : '', ...answers].join(' ');
  await changeEntry(id, (entry) =>
    entry.changes === changes
      ? withTag(
          withTag(withText(entry, text), 'stale', false),
          'unread',
          !capture?.clip && Boolean(reading?.unread.length),
        )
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

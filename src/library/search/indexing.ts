import { get, set } from 'idb-keyval';
import { WITHHELD } from '../../core/assistant/exchange.ts';
import { type Entry, markStale, withTag, withText } from '../../core/library/entry.ts';
import type { RedactedView } from '../../core/redaction/view.ts';
import { loadView } from '../../services/redaction/view.ts';
import { idsOfMarkedCaptures, loadCapture } from '../../services/store/captures.ts';
import { changeEntry, entriesTagged } from '../../services/store/entries.ts';

const BATCH = 50;
/** Raise this when marks come to hide more than they did, so that words indexed before are taken out. */
const INDEX_VERSION = 2;

function indexed(entry: Entry, { listing, text, exchanges, hasUnreadText }: RedactedView): Entry {
  const answers = exchanges.map(({ answer }) => (answer === WITHHELD ? '' : answer));
  return withTag(withText({ ...entry, ...listing }, [text, ...answers].join(' ')), 'unread', hasUnreadText);
}

async function index({ id, changes }: Entry): Promise<void> {
  // A record that cannot be read is still listed, by its title.
  const capture = await loadCapture(id).catch(() => undefined);
  const view = capture && (await loadView(capture));
  await changeEntry(id, (entry) =>
    entry.changes === changes ? withTag(view ? indexed(entry, view) : entry, 'stale', false) : entry,
  );
}

async function expireOlderIndex(): Promise<void> {
  if ((await get('searchIndexVersion')) === INDEX_VERSION) return;
  await Promise.all((await idsOfMarkedCaptures()).map((id) => changeEntry(id, markStale)));
  await set('searchIndexVersion', INDEX_VERSION);
}

/** Indexes the words of whatever has changed since the library was last open. */
export function indexStale(): Promise<void> {
  return navigator.locks.request('library-index', async () => {
    await expireOlderIndex();
    for (
      let stale = await entriesTagged('stale', BATCH);
      stale.length > 0;
      stale = await entriesTagged('stale', BATCH)
    )
      await Promise.all(stale.map(index));
  });
}

import { get, set } from 'idb-keyval';
import { WITHHELD } from '../../core/assistant/exchange.ts';
import { type Entry, markStale, type Tag, withTag, withText } from '../../core/library/entry.ts';
import { HIDDEN } from '../../core/redaction/item-view.ts';
import { idsOfMarkedCaptures } from '../store/captures.ts';
import { changeEntry, entriesTagged, findEntries } from '../store/entries.ts';
import { loadRedacted } from './load.ts';

const BATCH_SIZE = 50;
/** Raise this when marks come to hide more than they did, so that words indexed before are taken out. */
const INDEX_VERSION = 2;

/** Returns the change that gives an entry its item's title and words, as they may be listed now. */
async function indexerOf(id: string): Promise<(entry: Entry) => Entry> {
  const item = await loadRedacted(id, 'list');
  const { listing, exchanges } = item.view;
  const answers = exchanges.flatMap(({ answer }) => (answer === WITHHELD ? [] : item.view.mask(answer)));
  const text = [await item.searchText(), ...answers].join(' ').replaceAll(HIDDEN, ' ');
  return (entry) => withTag(withText({ ...entry, ...listing }, text), 'unread', item.hasUnreadText);
}

async function index({ id, changes }: Entry): Promise<void> {
  // A record that cannot be read is still listed, by its title.
  const indexed = await indexerOf(id).catch(() => (entry: Entry) => entry);
  await changeEntry(id, (entry) =>
    entry.changes === changes ? withTag(indexed(entry), 'stale', false) : entry,
  );
}

async function expireOlderIndex(): Promise<void> {
  if ((await get('searchIndexVersion')) === INDEX_VERSION) return;
  await Promise.all((await idsOfMarkedCaptures()).map((id) => changeEntry(id, markStale)));
  await set('searchIndexVersion', INDEX_VERSION);
}

/** Indexes the words of whatever has changed since the last search. Each entry that changes is announced. */
export function indexStale(): Promise<void> {
  return navigator.locks.request('library-index', async () => {
    await expireOlderIndex();
    for (;;) {
      const stale = await entriesTagged('stale', BATCH_SIZE);
      if (stale.length === 0) return;
      await Promise.all(stale.map(index));
    }
  });
}

/** An entry that has changed may still have a word in its title that is now hidden, so it is indexed before it is listed. */
export async function listable(find: () => Promise<Entry[]>): Promise<Entry[]> {
  const found = await find();
  const stale = found.filter(({ tags }) => tags.includes('stale'));
  if (stale.length === 0) return found;
  for (const entry of stale) await index(entry);
  return find();
}

/** The newest entries that have every term, and the tag. */
export const searchLibrary = (
  terms: readonly string[],
  tag: Tag | undefined,
  limit: number,
): Promise<Entry[]> => listable(() => findEntries(terms, tag, limit));

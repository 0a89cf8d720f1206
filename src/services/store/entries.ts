import type { IDBPObjectStore, StoreNames } from 'idb';
import { type Entry, entryKey, type Tag } from '../../core/library/entry.ts';
import { matchesAll } from '../../core/library/search-words.ts';
import { publish } from './changes.ts';
import { database, type Schema } from './database.ts';

/** A term with more hits than this is common enough to be found by reading from the newest entry on. */
const RARE_TERM_LIMIT = 300;
const BATCH_SIZE = 64;

type Entries = IDBPObjectStore<Schema, StoreNames<Schema>[], 'entries', 'readwrite'>;

/** Changes an entry inside the caller's transaction, so that it commits together with other stores. */
export async function changeEntryIn(
  entries: Entries,
  id: string,
  change: (entry: Entry) => Entry,
): Promise<void> {
  const entry = await entries.index('id').get(id);
  if (entry) await entries.put(change(entry), entryKey(entry));
}

export async function changeEntry(id: string, change: (entry: Entry) => Entry): Promise<void> {
  const transaction = (await database()).transaction(['entries'], 'readwrite');
  await Promise.all([changeEntryIn(transaction.objectStore('entries'), id, change), transaction.done]);
  publish({ topic: 'entry', id });
}

export const loadEntry = async (id: string): Promise<Entry | undefined> =>
  (await database()).getFromIndex('entries', 'id', id);

/** Whether the user has deleted the item from this computer, even if that can still be undone. */
export async function isDeleted(id: string): Promise<boolean> {
  const entry = await loadEntry(id);
  return !entry || entry.deletion?.here === true;
}

export const entriesTagged = async (tag: Tag, limit?: number): Promise<Entry[]> =>
  (await database()).getAllFromIndex('entries', 'tags', tag, limit);

export const countTagged = async (tag: Tag): Promise<number> =>
  (await database()).countFromIndex('entries', 'tags', tag);

export const entriesBefore = async (createdAt: number): Promise<Entry[]> =>
  (await database()).getAll('entries', IDBKeyRange.lowerBound(entryKey({ createdAt, id: '' })));

/**
 * The newest entries that have every term, and the tag. The work depends on `limit`, and not on the size of the
 * library: a rare term leads straight to its few entries, and common ones soon fill the page.
 */
export async function findEntries(
  terms: readonly string[],
  tag: Tag | undefined,
  limit: number,
): Promise<Entry[]> {
  const { store } = (await database()).transaction('entries');
  const hits = await Promise.all([
    ...terms.map((term) =>
      store.index('words').getAllKeys(IDBKeyRange.bound(term, `${term}\uffff`), RARE_TERM_LIMIT),
    ),
    ...(tag ? [store.index('tags').getAllKeys(tag, RARE_TERM_LIMIT)] : []),
  ]);
  const [fewest] = hits.filter(({ length }) => length < RARE_TERM_LIMIT).sort((a, b) => a.length - b.length);
  const keys = fewest && [...new Set(fewest)].sort();

  async function batchAfter(last?: Entry): Promise<Entry[]> {
    if (!keys) return store.getAll(last && IDBKeyRange.lowerBound(entryKey(last), true), BATCH_SIZE);
    return (await Promise.all(keys.splice(0, BATCH_SIZE).map((key) => store.get(key)))).filter(
      (entry) => entry !== undefined,
    );
  }
  const isWanted = ({ words, tags, deletion }: Entry): boolean =>
    !deletion?.here && (!tag || tags.includes(tag)) && matchesAll(words, terms);

  const found: Entry[] = [];
  for (let batch = await batchAfter(); batch.length > 0; batch = await batchAfter(batch.at(-1))) {
    found.push(...batch.filter(isWanted));
    if (found.length >= limit) break;
  }
  return found.slice(0, limit);
}

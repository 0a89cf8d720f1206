import type { Capture } from '../capture.ts';
import { searchWords } from './search-words.ts';

export type ItemKind = 'picture' | 'clip' | 'file';

/** `stale`: its words wait to be indexed. `unread`: it has parts that OCR has not read. */
export type Tag = ItemKind | 'pinned' | 'stale' | 'unread' | 'binned';

/** Where to delete an item. */
export interface Deletion {
  readonly here: boolean;
  readonly inDrive: boolean;
}

/** All that the library needs to list and find an item, so that it never loads the others. */
export interface Entry {
  readonly id: string;
  readonly kind: ItemKind;
  readonly createdAt: number;
  readonly title: string;
  readonly site: string;
  readonly revision: number;
  /** Goes up with every change to its text, so that slow indexing cannot put back older words. */
  readonly changes: number;
  readonly tags: readonly Tag[];
  readonly words: readonly string[];
  /** A deletion that can still be undone. */
  readonly deletion?: Deletion & { readonly at: number };
}

const END_OF_TIME = 9e15;

/** Keys sort newest first, so every index lists its entries in that order too. */
export const keyOf = ({ createdAt, id }: Pick<Entry, 'createdAt' | 'id'>): string =>
  `${END_OF_TIME - Math.round(createdAt)}:${id}`;

export const withTag = (entry: Entry, tag: Tag, isOn = true): Entry => ({
  ...entry,
  tags: [...entry.tags.filter((other) => other !== tag), ...(isOn ? [tag] : [])],
});

export const withText = (entry: Entry, text: string): Entry => ({
  ...entry,
  words: searchWords(`${entry.title} ${entry.site} ${text}`),
});

/** Forgets the item's text at once, as some of it may just have been hidden. */
export const outdated = (entry: Entry): Entry => ({
  ...withTag(withText(entry, ''), 'stale'),
  changes: entry.changes + 1,
});

export const newEntry = (
  item: Pick<Entry, 'id' | 'kind' | 'createdAt' | 'title' | 'site' | 'revision'>,
): Entry => withText({ ...item, changes: 0, tags: [item.kind], words: [] }, '');

export const entryOfCapture = ({ id, createdAt, revision, origin, clip }: Capture): Entry =>
  outdated(
    newEntry({
      id,
      kind: clip ? 'clip' : 'picture',
      createdAt,
      revision,
      title: origin.title,
      site: URL.parse(origin.url)?.hostname ?? '',
    }),
  );

/** How long a deletion waits. Undo is on offer for half of it, so the two never cross. */
export const UNDO_MS = 20_000;

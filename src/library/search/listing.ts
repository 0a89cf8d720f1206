import { batch, computed, effect, signal } from '@preact/signals';
import type { Entry, Tag } from '../../core/library/entry.ts';
import { matchesAll, searchWords } from '../../core/library/search-words.ts';
import { indexStale, listable, searchLibrary } from '../../services/items/search.ts';
import { onChange } from '../../services/store/changes.ts';
import { listDriveJobs } from '../../services/store/drive-records.ts';
import { countTagged, loadEntry } from '../../services/store/entries.ts';
import { announceFailure } from '../../ui/state/announce.ts';

const PAGE_SIZE = 48;
const THROTTLE_MS = 60;

export type View =
  Extract<Tag, 'picture' | 'clip' | 'steps' | 'file' | 'pinned'> | 'all' | 'waiting' | 'elsewhere';

export const query = signal('');
export const view = signal<View>('all');
export const terms = computed<string[]>(() => searchWords(query.value));
const shownLimit = signal(PAGE_SIZE);
const storeChanges = signal(0);

/** Undefined until the first query has finished. */
export const entries = signal<readonly Entry[] | undefined>(undefined);
export const hasMore = signal(false);
export const waitingCount = signal(0);
export const unreadCount = signal(0);
export const bytesUsed = signal<number | undefined>(undefined);
export const selectedIds = signal<ReadonlySet<string>>(new Set());

export function showOnly(changed: { query?: string; view?: View }): void {
  batch(() => {
    query.value = changed.query ?? query.value;
    view.value = changed.view ?? view.value;
    shownLimit.value = PAGE_SIZE;
    selectedIds.value = new Set();
  });
}

export function showMore(): void {
  shownLimit.value += PAGE_SIZE;
}

async function waitingEntries(): Promise<Entry[]> {
  const found = await Promise.all((await listDriveJobs()).map(([id]) => loadEntry(id)));
  return found
    .filter((entry): entry is Entry => entry !== undefined && !entry.deletion?.here)
    .sort((a, b) => b.createdAt - a.createdAt);
}

/** What the search and the view ask for, newest first. */
export async function findShown(limit: number): Promise<Entry[]> {
  const [searched, chosen] = [terms.value, view.value];
  if (chosen === 'elsewhere') return [];
  if (chosen === 'waiting')
    return (await listable(waitingEntries))
      .filter(({ words }) => matchesAll(words, searched))
      .slice(0, limit);
  return searchLibrary(searched, chosen === 'all' ? undefined : chosen, limit);
}

async function refreshTotals(): Promise<void> {
  waitingCount.value = (await waitingEntries()).length;
  await indexStale();
  unreadCount.value = await countTagged('unread');
  bytesUsed.value = (await navigator.storage.estimate()).usage;
}

export function followStore(): void {
  let isRefreshScheduled = false;
  // Changes come in bursts, as during an import, so refreshes are throttled.
  function scheduleRefresh(): void {
    if (isRefreshScheduled) return;
    isRefreshScheduled = true;
    setTimeout(() => {
      isRefreshScheduled = false;
      storeChanges.value++;
    }, THROTTLE_MS);
  }
  for (const topic of ['capture', 'entry', 'drive'] as const) onChange(topic, scheduleRefresh);

  let latest: Promise<Entry[]> | undefined;
  effect(() => {
    void storeChanges.value;
    const limit = shownLimit.value;
    const finding = findShown(limit + 1);
    latest = finding;
    finding.then((found) => {
      if (latest !== finding) return;
      batch(() => {
        entries.value = found.slice(0, limit);
        hasMore.value = found.length > limit;
      });
    }, announceFailure);
  });
  effect(() => {
    void storeChanges.value;
    refreshTotals().catch(announceFailure);
  });
}

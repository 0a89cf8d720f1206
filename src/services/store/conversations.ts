import type { Exchange } from '../../core/assistant/exchange.ts';
import { markStale } from '../../core/library/entry.ts';
import { publish } from './changes.ts';
import { database } from './database.ts';
import { changeEntry } from './entries.ts';

export const loadConversation = async (id: string): Promise<readonly Exchange[]> =>
  (await (await database()).get('conversations', id)) ?? [];

export const withExchange = (exchanges: readonly Exchange[], changed: Exchange): Exchange[] =>
  exchanges.some(({ id }) => id === changed.id)
    ? exchanges.map((old) => (old.id === changed.id ? changed : old))
    : [...exchanges, changed];

/** Adds or replaces one exchange, so that another tab's survive. */
export async function saveExchange(id: string, exchange: Exchange): Promise<void> {
  const transaction = (await database()).transaction(['captures', 'conversations'], 'readwrite');
  const conversations = transaction.objectStore('conversations');
  const [isThere, exchanges = []] = await Promise.all([
    transaction.objectStore('captures').getKey(id),
    conversations.get(id),
  ]);
  await Promise.all([isThere && conversations.put(withExchange(exchanges, exchange), id), transaction.done]);
  publish({ topic: 'conversation', id });
  await changeEntry(id, markStale);
}

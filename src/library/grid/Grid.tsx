import type { VNode } from 'preact';
import { counted } from '../../core/format.ts';
import { Button } from '../../ui/components/Button.tsx';
import { announceFailure } from '../../ui/state/announce.ts';
import { readUnread } from '../actions/item-actions.ts';
import { entries, hasMore, showMore, terms, unreadCount, view } from '../search/listing.ts';
import { Card } from './Card.tsx';

function emptyMessage(): string {
  if (terms.value.length > 0) return 'Nothing matches this search.';
  if (view.value === 'waiting') return 'Nothing is waiting for Drive.';
  return view.value === 'all'
    ? 'Your captures and clips will appear here. Drop any file on this page to upload it to Drive.'
    : 'There are none of these yet.';
}

export function Grid(): VNode | null {
  const shown = entries.value;
  if (!shown) return null;
  const offersOcr = terms.value.length > 0 && unreadCount.value > 0 && !hasMore.value;
  return (
    <>
      <div class="grid">
        {shown.map((entry) => (
          <Card key={entry.id} entry={entry} />
        ))}
      </div>
      <div class="list-end">
        {shown.length === 0 && <p>{emptyMessage()}</p>}
        {hasMore.value && <Button label="Show More" onClick={showMore} />}
        {offersOcr && (
          <>
            <p>Text inside images has not been read in {counted(unreadCount.value, 'capture')}.</p>
            <Button label="Read Images" onClick={() => readUnread().catch(announceFailure)} />
          </>
        )}
      </div>
    </>
  );
}

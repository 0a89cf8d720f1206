import type { Item } from '../../core/capture/capture.ts';
import { readItem, toRecord } from '../../core/capture/read-capture.ts';
import type { Gap } from '../../core/gaps/gap.ts';
import { withGaps } from '../../core/gaps/gap.ts';
import { markStale } from '../../core/library/entry.ts';
import { isUntitledClip, UNTITLED_CLIP } from '../../core/speech/title.ts';
import { setIdOf } from '../../core/steps/picture-id.ts';
import { publish } from './changes.ts';
import type { WriteTransaction } from './database.ts';
import { changeEntryIn } from './entries.ts';
import { RENDERS } from './renders.ts';

/** What was made from the last revision goes in the same transaction, as it may show what is now hidden. */
export function putRevised(transaction: WriteTransaction, item: Item): Promise<unknown> {
  const { id, revision } = item;
  const setId = setIdOf(id);
  // A title made of a clip's first words may just have been trimmed away.
  const untitled = isUntitledClip(item) && { title: UNTITLED_CLIP };
  return Promise.all([
    transaction.objectStore('captures').put(toRecord(item), id),
    ...RENDERS.map((kind) => transaction.objectStore(kind).delete(id)),
    changeEntryIn(transaction.objectStore('entries'), id, (entry) =>
      markStale({ ...entry, ...untitled, revision }),
    ),
    setId && reviseSet(transaction, setId),
  ]);
}

/** A set of steps has a new revision whenever its list, its log or one of its pictures changes. */
export async function reviseSet(
  transaction: WriteTransaction,
  setId: string,
  gaps: readonly Gap[] = [],
): Promise<void> {
  const set = readItem(await transaction.objectStore('captures').get(setId));
  await putRevised(transaction, { ...withGaps(set, gaps), revision: set.revision + 1 });
}

/** Announces a capture's new revision, and that of its set if it is a step's picture. */
export function publishRevision(id: string): void {
  publish({ topic: 'capture', id });
  const setId = setIdOf(id);
  if (setId) publish({ topic: 'capture', id: setId });
}

import { readCapture } from '../../core/capture/read-capture.ts';
import { hiddenTextOf } from '../../core/redaction/step-mask.ts';
import { unreadImage } from '../../core/text/page-text.ts';
import type { WriteTransaction } from './database.ts';
import { database } from './database.ts';
import { RENDERS } from './renders.ts';
import { readHiddenText, readStepPictures } from './step-pictures.ts';

const BY_ID = ['captures', 'screenings', ...RENDERS] as const;
const BY_SOURCE = ['images', 'readings'] as const;

const begin = async (): Promise<WriteTransaction> =>
  (await database()).transaction([...BY_ID, ...BY_SOURCE, 'stepLists'], 'readwrite');

/**
 * Deletes a picture, unless a step still shows it. What it hid stays hidden in the set's text. Resolves to a function
 * that puts it back, which holds the only copy.
 */
export async function deleteStepPicture(
  setId: string,
  pictureId: string,
): Promise<(() => Promise<void>) | undefined> {
  const transaction = await begin();
  const list = await transaction.objectStore('stepLists').get(setId);
  const record = await transaction.objectStore('captures').get(pictureId);
  if (!list || !record || list.steps.some((step) => step.pictureId === pictureId)) return undefined;
  const capture = readCapture(record);
  const hiddenInSet = await readHiddenText(
    transaction,
    await readStepPictures(transaction, setId),
    list.hiddenByDeleted,
  );
  const sourceId = capture.source.id;
  const [image, pageText, screening] = await Promise.all([
    transaction.objectStore('images').get(sourceId),
    transaction.objectStore('readings').get(sourceId),
    transaction.objectStore('screenings').get(pictureId),
  ]);
  const own = hiddenTextOf([{ capture, pageText: pageText ?? unreadImage(capture.source) }]);
  // A word that was only cropped away here was not hidden if another picture shows it.
  const terms = [...own.terms].filter((term) => hiddenInSet.terms.has(term));
  const hiddenByDeleted = [
    ...(list.hiddenByDeleted ?? []),
    { pictureId, terms, phrases: [...own.phrases], hidesUnread: own.hidesUnread },
  ];
  await Promise.all([
    transaction.objectStore('stepLists').put({ ...list, hiddenByDeleted }, setId),
    ...BY_ID.map((name) => transaction.objectStore(name).delete(pictureId)),
    ...BY_SOURCE.map((name) => transaction.objectStore(name).delete(sourceId)),
    transaction.done,
  ]);

  return async () => {
    const undoing = await begin();
    const current = await undoing.objectStore('stepLists').get(setId);
    if (!current) throw new Error('These steps have been deleted.');
    const others = current.hiddenByDeleted?.filter((hidden) => hidden.pictureId !== pictureId);
    await Promise.all([
      undoing.objectStore('stepLists').put({ ...current, hiddenByDeleted: others }, setId),
      undoing.objectStore('captures').put(record, pictureId),
      image && undoing.objectStore('images').put(image, sourceId),
      pageText && undoing.objectStore('readings').put(pageText, sourceId),
      screening !== undefined && undoing.objectStore('screenings').put(screening, pictureId),
      undoing.done,
    ]);
  };
}

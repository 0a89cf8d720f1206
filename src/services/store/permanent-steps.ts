import { type Capture, isEdited } from '../../core/capture/capture.ts';
import { readItem, toRecord } from '../../core/capture/read-capture.ts';
import { maskAddress, maskFor } from '../../core/redaction/step-mask.ts';
import { maskLogEntry, maskStepList } from '../../core/redaction/steps.ts';
import { stillThere } from './captures.ts';
import { publish } from './changes.ts';
import { allLogEntriesOf, database, logKey } from './database.ts';
import { applyEditsPermanently } from './make-permanent.ts';
import { RENDERS } from './renders.ts';
import { publishRevision, reviseSet } from './revisions.ts';
import { mayHideText, readHiddenText, readStepPictures } from './step-pictures.ts';

/**
 * Erases what a set's pictures hide from its text, and returns the pictures as they were then. Once their edits are
 * permanent, nothing tells any more which words those were.
 */
async function eraseHiddenText(setId: string): Promise<Capture[]> {
  const transaction = (await database()).transaction(
    ['captures', 'readings', 'stepLists', 'stepLogs', 'conversations', 'entries', ...RENDERS],
    'readwrite',
  );
  const captures = transaction.objectStore('captures');
  const lists = transaction.objectStore('stepLists');
  const logs = transaction.objectStore('stepLogs');
  const conversations = transaction.objectStore('conversations');
  const pictures = await readStepPictures(transaction, setId);
  const mask = maskFor(await readHiddenText(transaction, pictures));
  const [record, list, log, exchanges] = await Promise.all([
    captures.get(setId),
    lists.get(setId),
    logs.getAll(allLogEntriesOf(setId)),
    conversations.get(setId),
  ]);
  const set = readItem(stillThere(record));
  const origin = { title: mask(set.origin.title), url: maskAddress(set.origin.url, mask) };
  const maskedExchanges = exchanges?.map((exchange) => ({
    ...exchange,
    question: mask(exchange.question),
    answer: mask(exchange.answer),
  }));
  const isLeft = (word: string): boolean => mask(word) === word;
  const hiddenByDeleted = list?.hiddenByDeleted?.map(({ terms, phrases, ...deleted }) => ({
    ...deleted,
    terms: terms.filter(isLeft),
    phrases: phrases.filter(isLeft),
  }));
  await Promise.all([
    captures.put(toRecord({ ...set, origin }), setId),
    list && lists.put({ ...maskStepList(list, mask), hiddenByDeleted }, setId),
    ...log.map((entry) => logs.put(maskLogEntry(entry, mask), logKey(setId, entry))),
    maskedExchanges && conversations.put(maskedExchanges, setId),
  ]);
  await Promise.all([reviseSet(transaction, setId), transaction.done]);
  return pictures;
}

/** Makes the edits of every step's picture permanent. The words go first, so a stop midway leaves none unmasked. */
export async function applyStepEditsPermanently(
  setId: string,
  flatten: (picture: Capture) => Promise<Blob>,
  onProgress?: (share: number) => void,
): Promise<void> {
  const edited = (await eraseHiddenText(setId)).filter(isEdited).filter(mayHideText);
  try {
    for (const [index, picture] of edited.entries()) {
      onProgress?.(index / edited.length);
      await applyEditsPermanently(picture, await flatten(picture));
    }
  } finally {
    // Only once, because each listener then reads the whole set again.
    publishRevision(setId);
    publish({ topic: 'conversation', id: setId });
  }
}

import type { Capture } from '../../core/capture/capture.ts';
import { readCapture } from '../../core/capture/read-capture.ts';
import { hiddenTextOf, maskAddress, maskFor } from '../../core/redaction/step-mask.ts';
import { maskLogEntry, maskStepList } from '../../core/redaction/steps.ts';
import { unreadImage } from '../../core/text/page-text.ts';
import { allLogEntriesOf, allPicturesOf, logKey } from './database.ts';
import type { WriteTransaction } from './revisions.ts';

/**
 * Erases what a step's picture hides from the text of its set. Once the picture's edits are permanent, nothing
 * tells any more which words those were.
 */
export async function eraseHiddenText(
  transaction: WriteTransaction,
  setId: string,
  picture: Capture,
): Promise<void> {
  const captures = transaction.objectStore('captures');
  const lists = transaction.objectStore('stepLists');
  const logs = transaction.objectStore('stepLogs');
  const conversations = transaction.objectStore('conversations');
  // The edits of the other pictures can still be undone, so they do not count.
  const pictures = (await captures.getAll(allPicturesOf(setId))).map(readCapture).map(async (capture) => ({
    capture: capture.id === picture.id ? picture : { ...capture, crop: null, shapes: [] },
    pageText:
      (await transaction.objectStore('readings').get(capture.source.id)) ?? unreadImage(capture.source),
  }));
  const mask = maskFor(hiddenTextOf(await Promise.all(pictures)));
  const [record, list, log, exchanges] = await Promise.all([
    captures.get(setId),
    lists.get(setId),
    logs.getAll(allLogEntriesOf(setId)),
    conversations.get(setId),
  ]);
  const set = readCapture(record);
  const origin = { title: mask(set.origin.title), url: maskAddress(set.origin.url, mask) };
  const maskedExchanges = exchanges?.map((exchange) => ({
    ...exchange,
    question: mask(exchange.question),
    answer: mask(exchange.answer),
  }));
  const isLeft = (word: string): boolean => mask(word) === word;
  const hiddenByDeleted = list?.hiddenByDeleted?.map(({ pictureId, terms, phrases }) => ({
    pictureId,
    terms: terms.filter(isLeft),
    phrases: phrases.filter(isLeft),
  }));
  await Promise.all([
    captures.put({ ...set, origin }, setId),
    list && lists.put({ ...maskStepList(list, mask), hiddenByDeleted }, setId),
    ...log.map((entry) => logs.put(maskLogEntry(entry, mask), logKey(setId, entry))),
    maskedExchanges && conversations.put(maskedExchanges, setId),
  ]);
}

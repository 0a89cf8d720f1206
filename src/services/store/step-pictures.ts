import type { PictureCapture } from '../../core/capture/capture.ts';
import { type Capture, newCapture } from '../../core/capture/capture.ts';
import { readCapture, toRecord } from '../../core/capture/read-capture.ts';
import type { Size } from '../../core/geometry/geometry.ts';
import { inkOf } from '../../core/redaction/ink.ts';
import { type HiddenText, hiddenTextOf } from '../../core/redaction/step-mask.ts';
import type { Shape } from '../../core/shapes/shape.ts';
import { newPictureId } from '../../core/steps/picture-id.ts';
import type { StepList } from '../../core/steps/steps.ts';
import type { PageText } from '../../core/text/page-text.ts';
import type { ReadTransaction } from './database.ts';
import { allPicturesOf, database } from './database.ts';
import { readPageText } from './page-text.ts';

interface Shot {
  readonly blob: Blob;
  readonly size: Size & { readonly scale: number };
  readonly shapes: readonly Shape[];
  readonly pageText?: PageText;
}

/** Stores a picture for a step to refer to. It is a capture that the library does not list. */
export async function addStepPicture(
  setId: string,
  { blob, size, shapes, pageText }: Shot,
): Promise<PictureCapture> {
  const id = newPictureId(setId);
  const source = { id, width: size.width, height: size.height, scale: size.scale };
  // The set has the title and address, where the words hidden in all of its pictures are masked.
  const capture = { ...newCapture(id, source, { title: '', url: '' }), shapes };
  const transaction = (await database()).transaction(['captures', 'images', 'readings'], 'readwrite');
  if (!(await transaction.objectStore('captures').getKey(setId)))
    throw new Error('These steps have been deleted.');
  await Promise.all([
    transaction.objectStore('captures').add(toRecord(capture), id),
    transaction.objectStore('images').put({ blob }, id),
    pageText && transaction.objectStore('readings').put(pageText, id),
    transaction.done,
  ]);
  return capture;
}

export const readStepPictures = async (transaction: ReadTransaction, setId: string): Promise<Capture[]> =>
  (await transaction.objectStore('captures').getAll(allPicturesOf(setId))).map(readCapture);

export const loadStepPictures = async (setId: string): Promise<Capture[]> =>
  readStepPictures((await database()).transaction(['captures']), setId);

/** A picture as it was recorded has only its ring, which hides nothing. */
export const mayHideText = ({ revision, shapes }: Capture): boolean =>
  revision > 0 || shapes.some((shape) => shape.kind === 'blur' || inkOf(shape) === 'fill');

/** What the pictures hide. It reads the text of as few as it can, so that a long set opens as quickly as a short one. */
export async function readHiddenText(
  transaction: ReadTransaction,
  pictures: readonly Capture[],
  deleted: StepList['hiddenByDeleted'] = [],
): Promise<HiddenText> {
  const needed = pictures.some(({ crop }) => crop) ? pictures : pictures.filter(mayHideText);
  const withText = needed.map(async (capture) => ({
    capture,
    pageText: await readPageText(transaction, capture),
  }));
  const all = [hiddenTextOf(await Promise.all(withText)), ...deleted];
  return {
    terms: new Set(all.flatMap(({ terms }) => [...terms])),
    phrases: new Set(all.flatMap(({ phrases }) => [...phrases])),
    hidesUnread: all.some(({ hidesUnread }) => hidesUnread),
  };
}

import { type Capture, newCapture } from '../../core/capture/capture.ts';
import { readCapture } from '../../core/capture/read-capture.ts';
import type { Size } from '../../core/geometry/geometry.ts';
import { inkOf } from '../../core/redaction/ink.ts';
import { type HiddenText, hiddenTextOf } from '../../core/redaction/step-mask.ts';
import type { Shape } from '../../core/shapes/shape.ts';
import { newPictureId } from '../../core/steps/picture-id.ts';
import { type PageText, unreadImage } from '../../core/text/page-text.ts';
import { allPicturesOf, database } from './database.ts';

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
): Promise<Capture> {
  const id = newPictureId(setId);
  const source = { id, width: size.width, height: size.height, scale: size.scale };
  // The set has the title and address, where the words hidden in all of its pictures are masked.
  const capture = { ...newCapture(id, source, { title: '', url: '' }), shapes };
  const transaction = (await database()).transaction(['captures', 'images', 'readings'], 'readwrite');
  if (!(await transaction.objectStore('captures').getKey(setId)))
    throw new Error('These steps have been deleted.');
  await Promise.all([
    transaction.objectStore('captures').add(capture, id),
    transaction.objectStore('images').put({ blob }, id),
    pageText && transaction.objectStore('readings').put(pageText, id),
    transaction.done,
  ]);
  return capture;
}

export const loadStepPictures = async (setId: string): Promise<Capture[]> =>
  (await (await database()).getAll('captures', allPicturesOf(setId))).map(readCapture);

/** A picture as it was recorded has only its ring, which hides nothing. */
export const mayHideText = ({ revision, shapes }: Capture): boolean =>
  revision > 0 || shapes.some((shape) => shape.kind === 'blur' || inkOf(shape) === 'fill');

/** Reads the text of as few pictures as it can, so that a long set opens as quickly as a short one. */
export async function loadHiddenText(setId: string): Promise<HiddenText> {
  const all = await loadStepPictures(setId);
  const needed = all.some(({ crop }) => crop) ? all : all.filter(mayHideText);
  const { store } = (await database()).transaction('readings');
  const pictures = needed.map(async (capture) => ({
    capture,
    pageText: (await store.get(capture.source.id)) ?? unreadImage(capture.source),
  }));
  const { terms, phrases } = hiddenTextOf(await Promise.all(pictures));
  const kept = (await (await database()).get('stepLists', setId))?.hiddenByDeleted ?? [];
  return {
    terms: new Set([...terms, ...kept.flatMap((hidden) => hidden.terms)]),
    phrases: new Set([...phrases, ...kept.flatMap((hidden) => hidden.phrases)]),
  };
}

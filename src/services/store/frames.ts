import type { PictureCapture } from '../../core/capture/capture.ts';
import { newCapture } from '../../core/capture/capture.ts';
import { type Rect, snapNearest } from '../../core/geometry/geometry.ts';
import { markStale } from '../../core/library/entry.ts';
import type { PageText } from '../../core/text/page-text.ts';
import { publish } from './changes.ts';
import { database, type Frame } from './database.ts';
import { changeEntryIn } from './entries.ts';

/** Each step of a selection holds this lock, so that a quick release cannot overtake its press. */
export const frameLock = (id: string): string => `frame-${id}`;

/** The worker holds a frame's lock from storing its capture until the page's text is stored too, or will not come. */
export async function untilFrameIsCut(id: string): Promise<void> {
  if (await loadFrame(id)) await navigator.locks.request(frameLock(id), { mode: 'shared' }, () => undefined);
}

export async function addFrame(id: string, frame: Frame, blob: Blob): Promise<void> {
  const transaction = (await database()).transaction(['frames', 'images'], 'readwrite', {
    durability: 'relaxed',
  });
  await Promise.all([
    transaction.objectStore('frames').put(frame, id),
    transaction.objectStore('images').put({ blob }, id),
    transaction.done,
  ]);
}

export async function loadFrame(id: string): Promise<Frame | undefined> {
  return (await database()).get('frames', id);
}

export async function updateFrame(id: string, frame: Frame): Promise<void> {
  await (await database()).put('frames', frame, id);
}

export async function listFrameIds(): Promise<string[]> {
  return (await database()).getAllKeys('frames');
}

/** Discards the rest of the screen: keeps only `cut` and its text, or nothing if no region was chosen. */
export async function replaceFrameWithCrop(id: string, cut?: Blob, pageText?: PageText): Promise<void> {
  const transaction = (await database()).transaction(
    ['frames', 'images', 'readings', 'entries'],
    'readwrite',
  );
  const images = transaction.objectStore('images');
  const stillWanted = cut && (await images.getKey(id));
  await Promise.all([
    stillWanted ? images.put({ blob: cut }, id) : images.delete(id),
    stillWanted && pageText && transaction.objectStore('readings').put(pageText, id),
    changeEntryIn(transaction.objectStore('entries'), id, markStale),
    transaction.objectStore('frames').delete(id),
    transaction.done,
  ]);
  publish({ topic: cut ? 'page-text' : 'capture', id });
}

/** The capture that a region of a frame becomes. */
export function captureFromFrame(
  id: string,
  frame: Frame,
  chosen: Rect,
  scale: number,
): { capture: PictureCapture; region: Rect } {
  const region = snapNearest(chosen);
  const source = { id, width: region.width, height: region.height, scale };
  return { capture: { ...newCapture(id, source, frame.origin), createdAt: frame.frozenAt }, region };
}

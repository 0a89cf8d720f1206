import { signal } from '@preact/signals';
import type { Picture } from '../../services/render/picture.ts';
import { documentLock, picture, stepSet } from './stored.ts';

/** The frame that the player is on. It is freed when the next one comes. */
export const playedFrame = signal<ImageBitmap | undefined>(undefined);

/** The moment of the source that `playedFrame` shows. */
export const playedSeconds = signal(0);

/** A clip's picture with the frame that the player is on. Any other picture is returned as it is. */
export const atPlayedFrame = (shown: Picture): Picture =>
  playedFrame.value ? { ...shown, bitmap: playedFrame.value, seconds: playedSeconds.value } : shown;

/** The picture on screen. Of a clip it is a copy of the frame, and a step may have none. */
export async function shownStill(): Promise<Picture | undefined> {
  // The chosen step's picture may still be loading.
  if (stepSet.value) await documentLock.run(async () => undefined);
  const current = picture.value;
  const frame = playedFrame.value;
  return current && frame ? { ...atPlayedFrame(current), bitmap: await createImageBitmap(frame) } : current;
}

export async function stillPicture(): Promise<Picture> {
  const still = await shownStill();
  if (still) return still;
  throw new Error(
    stepSet.value ? 'This step has no picture. Choose another step.' : 'There is no picture yet.',
  );
}

/** The second of its source at which a clip opens. */
export const openingPosition = signal(0);

import { signal } from '@preact/signals';
import type { Picture } from '../../services/render/picture.ts';
import { picture } from './stored.ts';

/** The frame that the player is on. It is freed when the next one comes. */
export const playedFrame = signal<ImageBitmap | undefined>(undefined);

/** The open picture, or of a clip a copy of the frame on screen. */
export async function stillPicture(): Promise<Picture> {
  const [current, frame] = [picture.value, playedFrame.value];
  if (!current) throw new Error('There is no picture yet.');
  return frame ? { ...current, bitmap: await createImageBitmap(frame) } : current;
}

import { resultOrUndefined } from '../../core/async/sleep.ts';
import type { PageText } from '../../core/text/page-text.ts';
import { toContext } from '../../services/render/canvas.ts';
import { withoutInvisibleWords } from '../../services/render/drop-invisible-words.ts';
import { decodeImage } from '../../services/render/picture.ts';
import type { Frame } from '../../services/store/database.ts';
import {
  addFrame,
  frameLock,
  listFrameIds,
  loadFrame,
  replaceFrameWithCrop,
} from '../../services/store/frames.ts';
import { loadImage } from '../../services/store/images.ts';
import { keepingAwake } from '../browser/keep-awake.ts';

/** The frames that the store refused. The user still selects from them, and the region is then held for its editor. */
export const unstoredFrames = new Map<
  string,
  { readonly frame: Frame; readonly blob: Blob; release(): void }
>();

/** A selection that takes longer than this has been forgotten. */
const MAX_HOLD_MS = 600_000;

export async function storeFrame(id: string, frame: Frame, blob: Blob): Promise<void> {
  try {
    await addFrame(id, frame, blob);
  } catch {
    // The cause comes up again, and is shown, when the region is to be stored.
    const { promise, resolve } = Promise.withResolvers<void>();
    unstoredFrames.set(id, { frame, blob, release: resolve });
    keepingAwake(resultOrUndefined(MAX_HOLD_MS, promise)).then(() => unstoredFrames.delete(id));
  }
}

/** Crops a frame to its chosen region, or deletes the frame if no region was chosen. */
export async function closeFrame(id: string, pageText?: PageText): Promise<void> {
  const unstored = unstoredFrames.get(id);
  if (unstored) return unstored.release();
  const image = await loadImage(id);
  if (!image?.region) return replaceFrameWithCrop(id);
  const context = toContext(await decodeImage(image));
  await replaceFrameWithCrop(
    id,
    await context.canvas.convertToBlob(),
    pageText && withoutInvisibleWords(pageText, context),
  );
}

/** Closes the frames that a crash or a closed tab left behind. */
export async function sweepFrames(isAbandoned: (frame: Frame, id: string) => boolean): Promise<void> {
  for (const id of await listFrameIds()) {
    await navigator.locks.request(frameLock(id), async () => {
      const frame = await loadFrame(id);
      if (frame && isAbandoned(frame, id)) await closeFrame(id);
    });
  }
}

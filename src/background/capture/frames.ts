import type { PageText } from '../../core/text/page-text.ts';
import { toContext } from '../../services/render/canvas.ts';
import { withoutInvisibleWords } from '../../services/render/drop-invisible-words.ts';
import { decodeImage } from '../../services/render/picture.ts';
import type { Frame } from '../../services/store/database.ts';
import { frameLock, listFrameIds, loadFrame, replaceFrameWithCrop } from '../../services/store/frames.ts';
import { loadImage } from '../../services/store/images.ts';

/** Crops a frame to its chosen region, or deletes the frame if no region was chosen. */
export async function closeFrame(id: string, pageText?: PageText): Promise<void> {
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

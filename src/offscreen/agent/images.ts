import {
  LONGEST_IMAGE_SIDE,
  MOST_IMAGE_BYTES,
  MOST_IMAGES,
  type SentImage,
} from '../../core/agent/sent-capture.ts';
import { picturesToSend } from '../../core/assistant/context/recording.ts';
import { tileLabel, tilesOf } from '../../core/assistant/prompts/tiles.ts';
import { type Rect, rectOfSize } from '../../core/geometry/geometry.ts';
import type { RedactedSteps } from '../../core/redaction/steps.ts';
import { toBase64 } from '../../services/assistant/blob-encoding.ts';
import type { RedactedClip } from '../../services/redaction/clip.ts';
import type { RedactedPicture } from '../../services/redaction/picture.ts';
import { withStepPicture } from '../../services/redaction/steps.ts';
import { createContext } from '../../services/render/canvas.ts';

const MOST_STILLS = 8;
const SHRINK = 0.8;

/** A PNG keeps small text sharp, so a JPEG is used only when that is too heavy, and a smaller size only after that. */
async function encodeToFit(
  flat: OffscreenCanvas | ImageBitmap,
  part: Rect,
  label: string,
): Promise<SentImage> {
  for (let scale = Math.min(1, LONGEST_IMAGE_SIDE / Math.max(part.width, part.height)); ; scale *= SHRINK) {
    const scaled = (side: number): number => Math.max(1, Math.round(side * scale));
    const [width, height] = [scaled(part.width), scaled(part.height)];
    const context = createContext({ width, height });
    context.fillStyle = '#fff';
    context.fillRect(0, 0, width, height);
    context.imageSmoothingQuality = 'high';
    context.drawImage(flat, part.x, part.y, part.width, part.height, 0, 0, width, height);
    for (const mimeType of ['image/png', 'image/jpeg'] as const) {
      const file = await context.canvas.convertToBlob({ type: mimeType, quality: 0.85 });
      if (file.size <= MOST_IMAGE_BYTES)
        return { label, mimeType, width, height, data: await toBase64(file) };
    }
  }
}

/** The picture, or for a tall one its parts from the top down. */
export async function pictureImages({ area, flatten }: RedactedPicture): Promise<SentImage[]> {
  const [flat, tiles] = [flatten(), tilesOf(area)];
  const images: SentImage[] = [];
  for (const [index, tile] of tiles.slice(0, MOST_IMAGES).entries()) {
    const label =
      tiles.length > 1 ? tileLabel(tile, index, area) : `The capture, of ${area.width} × ${area.height} px.`;
    images.push(await encodeToFit(flat, { ...tile, x: tile.x - area.x, y: tile.y - area.y }, label));
  }
  flat.height = 0;
  return images;
}

export async function clipImages({ seconds: length, stills }: RedactedClip): Promise<SentImage[]> {
  const images: SentImage[] = [];
  for (const { seconds, image } of await stills(Math.min(MOST_STILLS, Math.ceil(length) + 1))) {
    const bitmap = await createImageBitmap(image);
    const label = `A still at ${seconds.toFixed(1)} s of a clip of ${length.toFixed(1)} s.`;
    images.push(await encodeToFit(bitmap, rectOfSize(bitmap), label).finally(() => bitmap.close()));
  }
  return images;
}

export async function stepImages(steps: RedactedSteps, shownId: string): Promise<SentImage[]> {
  const images: SentImage[] = [];
  for (const [index, { pictureId, step }] of picturesToSend(steps, shownId).entries()) {
    const remark = pictureId === shownId ? ' The visible text is from this one.' : '';
    const label = `Picture ${index}: the page just before step ${step}, with any element that was used ringed.${remark}`;
    images.push(
      await withStepPicture(pictureId, ({ area, flatten }) =>
        encodeToFit(flatten(), rectOfSize(area), label),
      ),
    );
  }
  return images;
}

import { visibleArea } from '../../core/capture.ts';
import { createContext } from './canvas.ts';
import { paintPicture } from './paint.ts';
import type { Picture } from './picture.ts';

/**
 * The one way out for pixels: cropped, with every blur and mark burnt in, at the source's resolution.
 * Scale only its result. Scaling the source first would smear covered pixels past a blur's edge.
 */
export function flatten(picture: Picture): OffscreenCanvas {
  const area = visibleArea(picture.capture);
  const context = createContext(area);
  context.translate(-area.x, -area.y);
  paintPicture(context, picture, area);
  return context.canvas;
}

export const flattenToPng = (picture: Picture): Promise<Blob> => flatten(picture).convertToBlob();

import { visibleArea } from '../../core/capture/capture.ts';
import type { Rect } from '../../core/geometry/geometry.ts';
import { createContext } from '../render/canvas.ts';
import { paintPicture } from '../render/paint.ts';
import type { Picture } from '../render/picture.ts';

/** The pixels of a capture that may leave. Encoders take this, and so never hold the source bitmap. */
export interface RedactedPicture {
  /** The part of the source that it shows. */
  readonly area: Rect;
  /** Image pixels for each CSS pixel. */
  readonly scale: number;
  /**
   * Paints a new canvas at the source's resolution: cropped, with every blur and mark. Scale only this result,
   * because scaling the source would smear covered pixels past the edge of a blur.
   */
  flatten(): OffscreenCanvas;
}

export function redactPicture(picture: Picture): RedactedPicture {
  const area = visibleArea(picture.capture);
  return {
    area,
    scale: picture.capture.source.scale,
    flatten(): OffscreenCanvas {
      const context = createContext(area);
      context.translate(-area.x, -area.y);
      paintPicture(context, picture, area);
      return context.canvas;
    },
  };
}

export const redactedPng = (picture: Picture): Promise<Blob> =>
  redactPicture(picture).flatten().convertToBlob();

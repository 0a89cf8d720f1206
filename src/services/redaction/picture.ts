import { exportArea } from '../../core/capture/capture.ts';
import type { Rect } from '../../core/geometry/geometry.ts';
import { sizeProblem } from '../../core/limits.ts';
import { createContext } from '../render/canvas.ts';
import { paintScene } from '../render/paint-scene.ts';
import type { Picture } from '../render/picture.ts';

/** The pixels of a capture that may leave. Encoders take this, and so never hold the source bitmap. */
export interface RedactedPicture {
  /** Its bounds in the source's pixels. With a background they reach past the source. */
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
  const area = exportArea(picture.capture);
  return {
    area,
    scale: picture.capture.source.scale,
    flatten(): OffscreenCanvas {
      const problem = picture.capture.background && sizeProblem(area);
      if (problem)
        throw new Error(
          `The background makes this picture too large. ${problem} Change it under Background.`,
        );
      const context = createContext(area);
      context.translate(-area.x, -area.y);
      paintScene(context, picture, area);
      return context.canvas;
    },
  };
}

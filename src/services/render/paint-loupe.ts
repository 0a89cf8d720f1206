import { visibleArea } from '../../core/capture/capture.ts';
import { corners, intersection, type Rect, snapOutward } from '../../core/geometry/geometry.ts';
import { isLoupe, loupeBox } from '../../core/shapes/magnify.ts';
import type { Drawing, Shape } from '../../core/shapes/shape.ts';
import { type Context2D, createContext } from './canvas.ts';
import type { Picture } from './picture.ts';

/** It shows where the picture is transparent or has ended, so that nothing under the loupe does. */
const BACKING = '#FFFFFF';
/** From this zoom on, people look at single pixels, which smoothing would smear. */
const PIXELATED_ZOOM = 4;

/**
 * The marks that a loupe enlarges, whether they lie above it or below: all but the shade and itself. Another
 * loupe becomes a plain patch, which hides what that loupe hides.
 */
const marksSeenBy = (loupe: Shape, shapes: readonly Shape[]): Shape[] =>
  shapes
    .filter((shape) => shape !== loupe && shape.kind !== 'spotlight')
    .map((shape) =>
      isLoupe(shape)
        ? {
            ...shape,
            kind: 'rectangle',
            points: corners(loupeBox(shape)),
            style: { ...shape.style, filled: true },
          }
        : shape,
    );

/**
 * Flattens the enlarged area at the source's resolution, and scales only that. Scaling the source would smear
 * covered pixels past the edge of a blur or the crop.
 */
export function paintLoupe(
  context: Context2D,
  { capture, bitmap }: Picture,
  loupe: Shape,
  { path, box, area }: Extract<Drawing, { type: 'loupe' }>,
  paintFlat: (context: Context2D, picture: Picture, area: Rect) => void,
): void {
  const outline = new Path2D(path);
  context.fillStyle = BACKING;
  context.fill(outline);
  const part = intersection(snapOutward(area), visibleArea(capture));
  if (!part) return;
  const flat = createContext(part);
  flat.translate(-part.x, -part.y);
  paintFlat(flat, { bitmap, capture: { ...capture, shapes: marksSeenBy(loupe, capture.shapes) } }, part);

  const zoom = box.width / area.width;
  const [x, y] = [box.x + (part.x - area.x) * zoom, box.y + (part.y - area.y) * zoom];
  context.save();
  context.clip(outline);
  context.imageSmoothingEnabled = zoom < PIXELATED_ZOOM;
  context.imageSmoothingQuality = 'high';
  context.drawImage(flat.canvas, x, y, part.width * zoom, part.height * zoom);
  context.restore();
}

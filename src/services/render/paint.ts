import { visibleArea } from '../../core/capture/capture.ts';
import { intersection, type Rect } from '../../core/geometry/geometry.ts';
import { toRadians } from '../../core/geometry/rotation.ts';
import { kindOf, pivotOf, rotationOf } from '../../core/shapes/registry.ts';
import type { Drawing, Shape } from '../../core/shapes/shape.ts';
import { litPaths } from '../../core/shapes/spotlight.ts';
import type { Context2D } from './canvas.ts';
import { paintCover } from './paint-blur.ts';
import { paintDrawing } from './paint-drawing.ts';
import { paintLoupe } from './paint-loupe.ts';
import { paintShade } from './paint-shade.ts';
import type { Picture } from './picture.ts';

// Shapes are read-only, so what one draws changes only with its number.
const drawn = new WeakMap<Shape, { ordinal: number; drawings: Drawing[] }>();

function drawingsOf(shape: Shape, ordinal: number): Drawing[] {
  const known = drawn.get(shape);
  if (known?.ordinal === ordinal) return known.drawings;
  const drawings = kindOf(shape).draw(shape, ordinal);
  drawn.set(shape, { ordinal, drawings });
  return drawings;
}

function paintRotated(context: Context2D, shape: Shape, drawing: Parameters<typeof paintDrawing>[1]): void {
  const { x, y } = pivotOf(shape);
  context.save();
  context.translate(x, y);
  context.rotate(toRadians(rotationOf(shape)));
  context.translate(-x, -y);
  paintDrawing(context, drawing);
  context.restore();
}

/** Paints the picture's shapes from index `first` on, in image pixels. */
export function paintShapes(context: Context2D, picture: Picture, first = 0): void {
  const counts = new Map<string, number>();
  const lit = litPaths(picture.capture.shapes);
  picture.capture.shapes.forEach((shape, index) => {
    const ordinal = (counts.get(shape.kind) ?? 0) + 1;
    counts.set(shape.kind, ordinal);
    if (index < first) return;
    for (const drawing of drawingsOf(shape, shape.ordinal ?? ordinal)) {
      if (drawing.type === 'cover') {
        paintCover(context, picture, drawing.box, drawing.look);
        // A blur stands in for the picture, so it is dimmed with it. Other marks stay bright.
        const covered = intersection(drawing.box, visibleArea(picture.capture));
        if (covered) paintShade(context, lit, covered);
      } else if (drawing.type === 'loupe') paintLoupe(context, picture, shape, drawing, paintPicture);
      else if (rotationOf(shape)) paintRotated(context, shape, drawing);
      else paintDrawing(context, drawing);
    }
  });
}

/** Paints one area of the source, as it lies under the shapes. */
export function paintSource(context: Context2D, picture: Picture, { x, y, width, height }: Rect): void {
  context.drawImage(picture.bitmap, x, y, width, height, x, y, width, height);
  paintShade(context, litPaths(picture.capture.shapes), { x, y, width, height });
}

/** Paints one area of the source, then the shapes. */
export function paintPicture(context: Context2D, picture: Picture, area: Rect): void {
  paintSource(context, picture, area);
  paintShapes(context, picture);
}

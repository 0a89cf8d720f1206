import type { Drawing } from '../../core/shapes/shape.ts';
import type { Context2D } from './canvas.ts';

const paths = new WeakMap<Drawing, Path2D>();

export const markFont = (size: number): string => `600 ${size}px system-ui, sans-serif`;

function pathOf(drawing: Drawing & { path: string }): Path2D {
  const path = paths.get(drawing) ?? new Path2D(drawing.path);
  paths.set(drawing, path);
  return path;
}

/** Paints any drawing that needs no picture under it. */
export function paintDrawing(
  context: Context2D,
  drawing: Exclude<Drawing, { type: 'cover' | 'loupe' }>,
): void {
  context.fillStyle = drawing.colour;
  switch (drawing.type) {
    case 'fill':
      context.fill(pathOf(drawing));
      break;
    case 'stroke':
      context.strokeStyle = drawing.colour;
      context.lineWidth = drawing.width;
      context.lineCap = 'round';
      context.lineJoin = 'round';
      context.globalAlpha = drawing.opacity ?? 1;
      context.stroke(pathOf(drawing));
      context.globalAlpha = 1;
      break;
    case 'text': {
      context.font = markFont(drawing.size);
      context.textAlign = drawing.align;
      // Centred as CSS centres a line, so that the caret of the text field sits on the painted letters.
      const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText('x');
      context.fillText(drawing.text, drawing.at.x, drawing.at.y + (ascent - descent) / 2);
      break;
    }
  }
}

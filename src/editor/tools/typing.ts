import { batch, signal } from '@preact/signals';
import { shownCorner } from '../../core/shapes/frame.ts';
import type { Shape } from '../../core/shapes/shape.ts';
import { fitToText } from '../../core/shapes/text.ts';
import { moveShape } from '../../core/shapes/transform.ts';
import { createContext } from '../../services/render/canvas.ts';
import { markFont } from '../../services/render/paint-drawing.ts';
import { commitPreview, preview } from '../document/preview.ts';
import { select } from '../document/selection.ts';

/** The text mark being typed. The canvas paints it, so what is typed is what is exported. */
export const editedText = signal<Shape | undefined>(undefined);

const measuringContext = createContext({ width: 1, height: 1 });

/** Refits a text mark's box after its text or size changed. Other shapes pass through. */
export function refitText(shape: Shape): Shape {
  if (shape.text === undefined) return shape;
  measuringContext.font = markFont(shape.style.textSize);
  const fitted = fitToText(shape, (line) => measuringContext.measureText(line).width);
  // A rotated mark turns about its centre, so its first letter would wander as the box grows.
  const [before, after] = [shownCorner(shape), shownCorner(fitted)];
  return moveShape(fitted, before.x - after.x, before.y - after.y);
}

function previewText(shape: Shape): void {
  batch(() => {
    editedText.value = shape;
    preview.value = ({ shapes }) => {
      const index = shapes.findIndex(({ id }) => id === shape.id);
      const kept = shape.text?.trim() ? [shape] : [];
      return { shapes: index < 0 ? [...shapes, ...kept] : shapes.toSpliced(index, 1, ...kept) };
    };
  });
}

export function startTyping(shape: Shape): void {
  select([]);
  previewText(refitText({ ...shape, text: shape.text ?? '' }));
}

export function setTypedText(text: string): void {
  // Tabs become spaces, because a canvas has no tab stops.
  if (editedText.value) previewText(refitText({ ...editedText.value, text: text.replaceAll('\t', '    ') }));
}

export function finishTyping(): void {
  if (!editedText.value) return;
  editedText.value = undefined;
  commitPreview();
}

addEventListener('beforeunload', finishTyping);

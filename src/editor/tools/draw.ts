import { constrainToAngle, constrainToSquare } from '../../core/geometry/constrain.ts';
import { kindOf } from '../../core/shapes/registry.ts';
import type { Shape, ShapeKind } from '../../core/shapes/shape.ts';
import { LINE_HEIGHT, PADDING } from '../../core/shapes/text.ts';
import { moveShape } from '../../core/shapes/transform.ts';
import { draft, preview } from '../document/preview.ts';
import { shapeUnder } from './select.ts';
import { newShape, placed } from './style.ts';
import type { Gesture, PointerInput, Tool } from './tool.ts';
import { startTyping } from './typing.ts';

function twoPointGesture(shape: Shape, constrain: typeof constrainToSquare): Gesture {
  const [start] = shape.points;
  return {
    drag({ point, shift }) {
      const drawn = placed({ ...shape, points: [start, shift ? constrain(start, point) : point] });
      // The draft's layer lies over the scene, and so cannot show a change beneath the other marks.
      if (kindOf(shape).isUnderlay) preview.value = ({ shapes }) => ({ shapes: [...shapes, drawn] });
      else draft.value = drawn;
    },
  };
}

function freehandGesture(shape: Shape): Gesture {
  const [start] = shape.points;
  let { points } = shape;
  draft.value = shape;
  return {
    drag({ point, shift }) {
      points = shift ? [start, { ...point, ...constrainToAngle(start, point) }] : [...points, point];
      draft.value = { ...shape, points };
    },
  };
}

function stampGesture(shape: Shape): Gesture {
  draft.value = shape;
  return {
    drag({ point }) {
      draft.value = { ...shape, points: [point] };
    },
  };
}

/**
 * Typing starts on release, because during the press the browser would take the focus back from the field.
 */
function textGesture(shape: Shape, input: PointerInput): Gesture {
  const hit = shapeUnder(input);
  const firstLine = (PADDING + LINE_HEIGHT / 2) * shape.style.textSize;
  const target =
    hit?.kind === shape.kind ? hit : moveShape(shape, -PADDING * shape.style.textSize, -firstLine);
  return { finish: () => startTyping(target) };
}

const GESTURES: Record<ShapeKind['form'], (shape: Shape, input: PointerInput) => Gesture> = {
  box: (shape) => twoPointGesture(shape, constrainToSquare),
  segment: (shape) => twoPointGesture(shape, constrainToAngle),
  trail: freehandGesture,
  stamp: stampGesture,
  label: textGesture,
};

export const drawingTool = (name: string, { tool, form }: ShapeKind): Tool => ({
  ...tool,
  press: (input) => GESTURES[form](newShape(name, input.point), input),
  cursor: () => (form === 'label' ? 'text' : 'crosshair'),
});

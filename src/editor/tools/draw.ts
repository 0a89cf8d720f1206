import { toAngle, toSquare } from '../../core/constrain.ts';
import type { Shape, ShapeKind } from '../../core/shapes/shape.ts';
import { draft } from '../document/preview.ts';
import { newShape } from './style.ts';
import type { Gesture, Tool } from './tool.ts';

function stretch(shape: Shape, constrain: typeof toSquare): Gesture {
  const [start] = shape.points;
  return {
    drag({ point, shift }) {
      draft.value = { ...shape, points: [start, shift ? constrain(start, point) : point] };
    },
  };
}

function trail(shape: Shape): Gesture {
  const [start] = shape.points;
  let { points } = shape;
  draft.value = shape;
  return {
    drag({ point, shift }) {
      points = shift ? [start, { ...point, ...toAngle(start, point) }] : [...points, point];
      draft.value = { ...shape, points };
    },
  };
}

const GESTURES: Record<ShapeKind['form'], (shape: Shape) => Gesture> = {
  box: (shape) => stretch(shape, toSquare),
  segment: (shape) => stretch(shape, toAngle),
  trail,
  stamp: trail,
  label: trail,
};

export const drawingTool = (name: string, { tool, form }: ShapeKind): Tool => ({
  ...tool,
  press: ({ point }) => GESTURES[form](newShape(name, point)),
  cursor: () => (form === 'label' ? 'text' : 'crosshair'),
});

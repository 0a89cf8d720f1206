import { bottom, centre, right } from '../../core/geometry/geometry.ts';
import { stretchBy } from '../../core/geometry/handles.ts';
import { bendArrowBy } from '../../core/shapes/arrow.ts';
import { canRotate, keepsRatio, resizeShape, rotateShape } from '../../core/shapes/frame.ts';
import { aimLoupe } from '../../core/shapes/magnify.ts';
import { kindOf } from '../../core/shapes/registry.ts';
import { type Reordering, reorder } from '../../core/shapes/reorder.ts';
import { moveShape } from '../../core/shapes/transform.ts';
import { announce } from '../../ui/state/announce.ts';
import { addShapes, commit } from '../document/editing.ts';
import {
  changingSelected,
  select,
  selectedIds,
  selectedShapes,
  selectionFrame,
} from '../document/selection.ts';
import { picture } from '../document/stored.ts';
import { chooseTool } from './active-tool.ts';
import { sourceScale } from './style.ts';

const DUPLICATE_OFFSET = 16;
/** How far a key bends an arrow, as a share of its length. */
const BEND_STEP = 0.1;

export function deleteSelected(): void {
  commit(({ shapes }) => ({ shapes: shapes.filter(({ id }) => !selectedIds.value.has(id)) }));
  select([]);
}

export function duplicateSelected(): void {
  const offset = DUPLICATE_OFFSET * sourceScale();
  const copies = selectedShapes.value.map((shape) => ({
    ...moveShape(shape, offset, offset),
    id: crypto.randomUUID(),
  }));
  addShapes(copies);
  select(copies);
}

export const reorderSelected = (how: Reordering): void =>
  commit(({ shapes }) => ({ shapes: reorder(shapes, selectedIds.value, how) }));

export const aimSelected = (dx: number, dy: number): void =>
  commit(changingSelected((shape) => aimLoupe(shape, dx, dy)));

export const nudgeSelected = (dx: number, dy: number): void =>
  commit(changingSelected((shape) => moveShape(shape, dx, dy)));

/** Moves the bottom right corner of the selection's frame. */
export function resizeSelected(dx: number, dy: number): void {
  const frame = selectionFrame.value;
  if (!frame || frame.box.width + dx < 0 || frame.box.height + dy < 0) return;
  const { box } = frame;
  const handle = { horizontal: dx === 0 ? 0 : 1, vertical: dy === 0 ? 0 : 1 } as const;
  const corner = { x: right(box) + dx, y: bottom(box) + dy };
  const { factorX, factorY } = stretchBy(box, handle, corner, keepsRatio(selectedShapes.value));
  const resized = { ...box, width: box.width * factorX, height: box.height * factorY };
  commit(changingSelected((shape) => resizeShape(shape, frame, resized)));
}

export function rotateSelected(degrees: number): void {
  const frame = selectionFrame.value;
  if (!frame) return;
  if (!canRotate(selectedShapes.value)) {
    announce('This selection cannot be rotated.', 'notice');
    return;
  }
  commit(changingSelected((shape) => rotateShape(shape, centre(frame.box), degrees)));
}

export const bendSelected = (direction: 1 | -1): void =>
  commit(
    changingSelected((shape) => (shape.kind === 'arrow' ? bendArrowBy(shape, direction * BEND_STEP) : shape)),
  );

export const selectAll = (): void => chooseTool('select', picture.value?.capture.shapes);

export function selectNeighbour(direction: 1 | -1): void {
  const shapes = picture.value?.capture.shapes ?? [];
  const current = shapes.findIndex(({ id }) => selectedIds.value.has(id));
  const next = shapes.at(current < 0 && direction < 0 ? -1 : (current + direction) % shapes.length);
  if (!next) return;
  chooseTool('select', [next]);
  announce(`${kindOf(next).tool.label} selected, ${shapes.indexOf(next) + 1} of ${shapes.length}`);
}

import type { Background } from '../backdrop/background.ts';
import type { Rect } from '../geometry/geometry.ts';
import type { Bubble } from '../recording/bubble.ts';
import type { Shape } from '../shapes/shape.ts';
import type { Marks, Trim } from './capture.ts';

/** A patch that lists only what changed, so that edits from two tabs can be merged. */
export interface Edit {
  readonly background?: Background | null;
  readonly bubble?: Bubble | null;
  readonly crop?: Rect | null;
  readonly trim?: Trim | null;
  readonly zooms?: Marks['zooms'];
  readonly removed: readonly string[];
  /** New, changed or reordered shapes, by ascending index. */
  readonly placed: readonly { readonly shape: Shape; readonly index: number }[];
}

const idsOf = (shapes: readonly Shape[]): Set<string> => new Set(shapes.map(({ id }) => id));

const isSame = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

export function diffMarks(before: Marks, after: Marks): Edit {
  const [idsBefore, idsAfter] = [idsOf(before.shapes), idsOf(after.shapes)];
  const keptShapes = before.shapes.filter(({ id }) => idsAfter.has(id)).values();
  return {
    ...(isSame(before.crop, after.crop) ? {} : { crop: after.crop }),
    ...(isSame(before.trim ?? null, after.trim ?? null) ? {} : { trim: after.trim ?? null }),
    ...(isSame(before.background ?? null, after.background ?? null)
      ? {}
      : { background: after.background ?? null }),
    ...(isSame(before.zooms ?? null, after.zooms ?? null) ? {} : { zooms: after.zooms ?? null }),
    ...(isSame(before.bubble ?? null, after.bubble ?? null) ? {} : { bubble: after.bubble ?? null }),
    removed: [...idsBefore].filter((id) => !idsAfter.has(id)),
    placed: after.shapes
      .map((shape, index) => ({ shape, index }))
      .filter(({ shape }) => !idsBefore.has(shape.id) || !isSame(shape, keptShapes.next().value)),
  };
}

export const isEmptyEdit = (edit: Edit): boolean =>
  edit.background === undefined &&
  edit.bubble === undefined &&
  edit.crop === undefined &&
  edit.trim === undefined &&
  edit.zooms === undefined &&
  edit.removed.length === 0 &&
  edit.placed.length === 0;

export function applyEdit<T extends Marks>(marks: T, edit: Edit): T {
  const affectedIds = new Set([...edit.removed, ...edit.placed.map(({ shape }) => shape.id)]);
  const shapes = marks.shapes.filter(({ id }) => !affectedIds.has(id));
  for (const { shape, index } of edit.placed) shapes.splice(index, 0, shape);
  const crop = edit.crop === undefined ? marks.crop : edit.crop;
  return {
    ...marks,
    shapes,
    crop,
    ...(edit.zooms !== undefined && { zooms: edit.zooms }),
    ...(edit.bubble !== undefined && { bubble: edit.bubble }),
    ...(edit.trim !== undefined && { trim: edit.trim }),
    ...(edit.background !== undefined && { background: edit.background }),
  };
}

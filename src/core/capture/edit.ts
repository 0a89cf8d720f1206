import type { Shape } from '../shapes/shape.ts';
import type { Marks } from './capture.ts';

/** The marks that an edit replaces as a whole. */
const WHOLE_FIELDS = ['background', 'bubble', 'crop', 'pixelRatio', 'trim', 'zooms'] as const;

/** A patch that lists only what changed, so that edits from two tabs can be merged. */
export interface Edit extends Partial<Pick<Marks, (typeof WHOLE_FIELDS)[number]>> {
  readonly removed: readonly string[];
  /** New, changed or reordered shapes, by ascending index. */
  readonly placed: readonly { readonly shape: Shape; readonly index: number }[];
}

const idsOf = (shapes: readonly Shape[]): Set<string> => new Set(shapes.map(({ id }) => id));

const isSame = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

export function diffMarks(before: Marks, after: Marks): Edit {
  const [idsBefore, idsAfter] = [idsOf(before.shapes), idsOf(after.shapes)];
  const keptShapes = before.shapes.filter(({ id }) => idsAfter.has(id)).values();
  const changed = WHOLE_FIELDS.filter((field) => !isSame(before[field] ?? null, after[field] ?? null));
  return {
    ...Object.fromEntries(changed.map((field) => [field, after[field] ?? null])),
    removed: [...idsBefore].filter((id) => !idsAfter.has(id)),
    placed: after.shapes
      .map((shape, index) => ({ shape, index }))
      .filter(({ shape }) => !idsBefore.has(shape.id) || !isSame(shape, keptShapes.next().value)),
  };
}

export const isEmptyEdit = (edit: Edit): boolean =>
  WHOLE_FIELDS.every((field) => edit[field] === undefined) &&
  edit.removed.length === 0 &&
  edit.placed.length === 0;

export function applyEdit<T extends Marks>(marks: T, edit: Edit): T {
  const affectedIds = new Set([...edit.removed, ...edit.placed.map(({ shape }) => shape.id)]);
  const shapes = marks.shapes.filter(({ id }) => !affectedIds.has(id));
  for (const { shape, index } of edit.placed) shapes.splice(index, 0, shape);
  const changed = WHOLE_FIELDS.filter((field) => edit[field] !== undefined);
  return { ...marks, ...Object.fromEntries(changed.map((field) => [field, edit[field]])), shapes };
}

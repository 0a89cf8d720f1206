import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyRect, anyShape } from '../../../tests/support/arbitraries.ts';
import { applyEdit, diffMarks, isEmptyEdit } from './edit.ts';
import { EMPTY_HISTORY, pushHistory, undoOrRedo } from './history.ts';

// Few ids, so that from one state to the next shapes are added, removed, changed and reordered.
const anyMarks = fc.record({
  crop: fc.option(anyRect()),
  shapes: fc.uniqueArray(
    fc.tuple(anyShape(), fc.constantFrom(...'abcdef')).map(([shape, id]) => ({ ...shape, id })),
    { selector: ({ id }) => id },
  ),
});

test('any sequence of edits, undone, passes every state back to the start, and redone, to the end', () => {
  fc.assert(
    fc.property(fc.array(anyMarks, { minLength: 1 }), (states) => {
      let history = states
        .slice(1)
        .reduce((past, after, index) => pushHistory(past, states[index], after), EMPTY_HISTORY);
      let marks = states.at(-1);
      for (const [direction, expected] of [
        ['undo', states.slice(0, -1).reverse()],
        ['redo', states.slice(1)],
      ]) {
        for (const state of expected) {
          const step = undoOrRedo(history, direction, marks);
          [marks, history] = [applyEdit(marks, step.edit), step.history];
          expect(marks).toEqual(state);
        }
        expect(undoOrRedo(history, direction, marks)).toBeUndefined();
      }
    }),
  );
});

test('reordering alone is an edit that gives the new order', () => {
  const reordered = anyMarks.chain((before) =>
    fc.tuple(fc.constant(before), fc.shuffledSubarray(before.shapes, { minLength: before.shapes.length })),
  );
  fc.assert(
    fc.property(reordered, ([before, shapes]) => {
      expect(applyEdit(before, diffMarks(before, { ...before, shapes })).shapes).toEqual(shapes);
      expect(isEmptyEdit(diffMarks(before, structuredClone(before)))).toBe(true);
    }),
  );
});

test('shapes that two tabs add at once are both kept', () => {
  fc.assert(
    fc.property(anyMarks, anyShape(), anyShape(), (start, first, second) => {
      const adding = (shape) => diffMarks(start, { ...start, shapes: [...start.shapes, shape] });
      const { shapes } = [adding(first), adding(second)].reduce(applyEdit, start);
      expect(shapes).toEqual(expect.arrayContaining([...start.shapes, first, second]));
    }),
  );
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encloses, overlaps, rectOfSize } from '../geometry/geometry.ts';
import { coveredBoxes } from '../shapes/blur.ts';
import { DEFAULT_STYLE, type Shape } from '../shapes/shape.ts';
import { joinFragments } from '../text/page-text.ts';
import { LAYOUTS } from './arrangement.ts';
import { labelBox, layOut } from './layout.ts';
import { moveMarks } from './move-marks.ts';
import { combineText } from './text.ts';

const side = fc.integer({ min: 1, max: 300 });
const items = fc.array(
  fc.record({ size: fc.record({ width: side, height: side }), label: fc.constantFrom('', 'Before') }),
  { minLength: 1, maxLength: 7 },
);
const style = fc.record({
  layout: fc.constantFrom(...Object.values(LAYOUTS)),
  gap: fc.nat(120),
  fill: fc.constant('light' as const),
});
const mark = (kind: string, points: Shape['points']): Shape => ({
  id: kind,
  kind,
  points,
  style: DEFAULT_STYLE,
});

test('parts and labels lie apart, on whole pixels, inside the sheet', () => {
  fc.assert(
    fc.property(items, style, fc.constantFrom(1, 1.25, 2), (chosen, how, scale) => {
      const sheet = layOut(chosen, how, scale);
      const boxes = sheet.arrangement.parts.flatMap(({ box, label }) =>
        label ? [box, labelBox(box, scale)] : [box],
      );
      for (const box of boxes) {
        expect(encloses(rectOfSize(sheet), box) && Object.values(box).every(Number.isInteger)).toBe(true);
        expect(boxes.filter((other) => overlaps(other, box))).toHaveLength(1);
      }
    }),
    { seed: 1 },
  );
});

test('a blur covers the same pixels of each part after any rearrangement', () => {
  const point = fc.record({ x: fc.nat(700), y: fc.nat(700) });
  fc.assert(
    fc.property(items, style, style, point, point, (chosen, before, after, start, end) => {
      const places = layOut(chosen.toReversed(), after, 1).arrangement.parts.toReversed();
      const moves = layOut(chosen, before, 1).arrangement.parts.map(({ box }, index) => ({
        from: box,
        to: places[index]?.box ?? box,
      }));
      const blurs = [mark('blur', [start, end])];
      const [old, moved] = [coveredBoxes(blurs), coveredBoxes(moveMarks(blurs, moves, []))];
      for (const { from, to } of moves) {
        for (const share of [0, 0.3, 0.6, 0.999]) {
          const [dx, dy] = [Math.floor(from.width * share), Math.floor(from.height * share)];
          const isCovered = (boxes: typeof old, { x, y }: typeof from): boolean =>
            boxes.some((box) => encloses(box, { x: x + dx, y: y + dy, width: 1, height: 1 }));
          expect(isCovered(moved, to)).toBe(isCovered(old, from));
        }
      }
    }),
    { seed: 1 },
  );
});

test('an arrow between two parts keeps pointing at both', () => {
  const [left, right] = [
    { x: 0, y: 0, width: 100, height: 100 },
    { x: 120, y: 0, width: 100, height: 100 },
  ];
  const moves = [
    { from: left, to: left },
    { from: right, to: { x: 0, y: 120 } },
  ];
  const [arrow] = moveMarks(
    [
      mark('arrow', [
        { x: 50, y: 50 },
        { x: 170, y: 50 },
      ]),
    ],
    moves,
    [],
  );
  expect(arrow?.points).toEqual([
    { x: 50, y: 50 },
    { x: 50, y: 170 },
  ]);
});

test('words are scaled and moved with their part, and never join across parts', () => {
  const pageText = { fragments: [{ text: 'Total', x: 10, y: 5, width: 30, height: 10 }], unread: [] };
  const { fragments } = combineText(
    [1, 2].map((factor) => ({
      pageText,
      factor,
      label: [],
      box: { x: 100 * factor, y: 0, width: 100, height: 100 },
    })),
  );
  expect(fragments[1]).toMatchObject({ x: 220, y: 10, width: 60, height: 20 });
  expect(joinFragments(fragments)).toBe('Total\n\nTotal');
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gapSentences } from '../gaps/describe.ts';
import { gapsAtJoins, layOutRuns } from './layout.ts';
import { signatureOf } from './signature.ts';
import { ScrollTrack } from './track.ts';

const sentencesOn = (layout) => gapSentences(gapsAtJoins(layout));

const WINDOW = { width: 160, height: 200 };
const noise = (x, y) =>
  Math.imul(Math.imul(x + 1, 0x85ebca6b) ^ Math.imul(y + 999, 0xc2b2ae35), 0x27d4eb2f) | 1;
const text = (x, y) => ((y + 1000) % 10 < 7 ? noise(x, y) : 0);

/** Scrolls a page through `positions`. `rows` tells which row of the page, or which fixed part, each row shows. */
function capture(
  positions,
  { header = 0, footer = 0, sidebar = 0, bar = 0, page = text, thumbScale = 0 } = {},
) {
  const track = new ScrollTrack();
  for (const [index, position] of positions.entries()) {
    const covered = index > 0 ? bar : 0;
    const rows = Array.from({ length: WINDOW.height }, (_, y) => {
      if (y < covered) return 'bar';
      return y < header ? 'header' : y >= WINDOW.height - footer ? 'footer' : y + position;
    });
    const packed = Int32Array.from({ length: WINDOW.width * WINDOW.height }, (_, at) => {
      const [x, y] = [at % WINDOW.width, Math.floor(at / WINDOW.width)];
      if (thumbScale && x >= WINDOW.width - 2)
        return Math.abs(y - 20 - Math.round(position / thumbScale)) < 10 ? 1 : 2;
      return x < sidebar || typeof rows[y] === 'string' ? noise(x + 500, y) : page(x, rows[y]);
    });
    track.add(
      { image: rows, covered },
      signatureOf({ ...WINDOW, data: new Uint8ClampedArray(packed.buffer) }, bar),
    );
  }
  const layout = layOutRuns(track.runs, track.pane, WINDOW);
  const rows = layout.slices.flatMap(({ image, from, height }) => image.slice(from, from + height));
  return { rows, pane: track.pane, said: sentencesOn(layout).join(' ') };
}

const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);
function walk(steps) {
  const positions = [0];
  for (const step of steps) positions.push(Math.max(0, positions.at(-1) + step));
  return positions;
}
const upTo = (max) => fc.integer({ min: 0, max });

test('any scrolling that overlaps gives each row once, with the fixed parts once and no bar', () => {
  const parts = fc.record({ header: upTo(30), footer: upTo(30), sidebar: upTo(50), bar: upTo(20) });
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -60, max: 110 }), { maxLength: 6 }), parts, (steps, fixed) => {
      const positions = walk([40, ...steps]);
      const { rows, pane, said } = capture(positions, fixed);
      expect(rows).toEqual([
        ...Array(fixed.header).fill('header'),
        ...range(fixed.header, Math.max(...positions) + WINDOW.height - fixed.footer),
        ...Array(fixed.footer).fill('footer'),
      ]);
      expect([pane.left, said]).toEqual([fixed.sidebar, '']);
    }),
    { numRuns: 15 },
  );
});

test('over any page and at any speed, the picture is right or the user is told', () => {
  const pages = [text, (x, y) => text(x, y % 30), (x, y) => (x < 3 ? text(x, y) : text(x, y % 30))];
  // Rows that repeat exactly and move by a whole period leave no trace in any frame.
  const step = fc.integer({ min: 1, max: 400 }).filter((length) => length % 30 !== 0);
  fc.assert(
    fc.property(fc.array(step, { minLength: 1, maxLength: 4 }), fc.constantFrom(...pages), (steps, page) => {
      const positions = walk(steps);
      const { rows, said } = capture(positions, { page });
      if (!said) expect(rows).toEqual(range(0, positions.at(-1) + WINDOW.height));
    }),
    { numRuns: 10 },
  );
});

test('a jump leaves a gap that is said, and scrolling back closes it', () => {
  expect(capture([0, 100, 700, 800]).said).toMatch(/may be missing at 29\d px/);
  expect(capture([0, 100, 700, 800, 220, 350])).toMatchObject({ rows: range(0, 550), said: '' });
});

test('scrolling up from the start extends the picture upwards', () => {
  expect(capture([300, 200, 90], { bar: 10 }).rows).toEqual(range(100, 500));
});

/** Forms of 60 rows on pages of 400, which differ only in a number. */
function forms(x, y) {
  const [number, row] = [Math.floor(y / 400), y % 400];
  if (row >= 60) return 0;
  return text(x >= 20 && x < 24 && row < 30 ? x + 1000 * number : x, row);
}
const formRows = (rows) => rows.filter((row) => row % 400 < 60);

test('half-empty pages that look alike are whole and quiet at a reading pace', () => {
  const steps = fc.array(fc.integer({ min: 0, max: 110 }), { minLength: 22, maxLength: 22 });
  fc.assert(
    fc.property(steps, fc.constantFrom(0, 10), (later, thumbScale) => {
      const positions = walk([30, ...later]).filter((position) => position < 1300);
      const { rows, said } = capture(positions, { page: forms, thumbScale });
      expect([formRows(rows), said]).toEqual([formRows(range(0, positions.at(-1) + WINDOW.height)), '']);
    }),
    { numRuns: 6 },
  );
});

test('a jump from one page to its look-alike is told of', () => {
  for (const jump of [[420], [100, 650, 700], [120, 230, 280, 700, 720]])
    expect(capture([0, 20, 45, ...jump], { page: forms, thumbScale: 5 }).said).not.toBe('');
});

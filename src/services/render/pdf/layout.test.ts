import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOutPdf } from './layout.ts';

test('a 2x capture prints at the size it had on screen', () => {
  expect(layOutPdf({ width: 800, height: 400 }, 2, 'fit').page).toEqual({ width: 300, height: 150 });
});

test('a wide capture takes one sheet, sideways', () => {
  const layout = layOutPdf({ width: 1600, height: 1500 }, 1, 'letter');
  expect(layout).toMatchObject({ page: { width: 792, height: 612 }, rowsPerPage: 1500 });
});

test('any picture stays inside pages of a size that PDF allows', () => {
  const side = fc.integer({ min: 1, max: 65_000 });
  fc.assert(
    fc.property(
      side,
      side,
      fc.constantFrom(0.25, 1, 1.25, 3),
      fc.constantFrom('fit', 'a4', 'letter'),
      (width, height, scale, paper) => {
        const { page, left, top, pointsPerPixel, rowsPerPage } = layOutPdf({ width, height }, scale, paper);
        expect(Math.min(page.width, page.height)).toBeGreaterThanOrEqual(3);
        expect(Math.max(page.width, page.height)).toBeLessThanOrEqual(14_400);
        expect(rowsPerPage).toBeGreaterThan(0);
        expect(left).toBeGreaterThanOrEqual(0);
        expect(left + width * pointsPerPixel).toBeLessThan(page.width + 0.001);
        expect(top + rowsPerPage * pointsPerPixel).toBeLessThan(page.height + 0.001);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

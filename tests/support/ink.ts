import { expect } from '@playwright/test';

/** The share of a value's ink that is as it was before Hide Secrets. */
export function inkLeft(before, after, boxes) {
  let [ink, left] = [0, 0];
  for (const { x, y, width, height } of boxes) {
    const ground = before.at(Math.ceil(x), Math.ceil(y));
    for (let row = Math.ceil(y); row < Math.floor(y + height); row++) {
      for (let column = Math.ceil(x); column < Math.floor(x + width); column++) {
        const was = before.at(column, row);
        if (Math.abs(was[1] - ground[1]) < 100) continue;
        ink++;
        left += `${was}` === `${after.at(column, row)}`;
      }
    }
  }
  expect(ink, `the ink in ${JSON.stringify(boxes)}`).toBeGreaterThan(0);
  return left / ink;
}

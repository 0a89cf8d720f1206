import { expect } from '@playwright/test';
import { PNG } from 'pngjs';

export function decodePng(bytes) {
  const { width, height, data } = PNG.sync.read(bytes);
  function offset(x, y) {
    // A place outside the picture has no colour, and would pass any check that it is not some colour.
    if (!(x >= 0 && x < width && y >= 0 && y < height))
      throw new RangeError(`${x}, ${y} is outside the picture of ${width} × ${height}.`);
    return (y * width + x) * 4;
  }
  return {
    width,
    height,
    data,
    /** `[red, green, blue]` */
    at: (x, y) => [...data.subarray(offset(x, y), offset(x, y) + 3)],
    /** How many pixels have exactly this colour. */
    count([red, green, blue]) {
      let found = 0;
      for (let i = 0; i < data.length; i += 4) {
        if (data[i] === red && data[i + 1] === green && data[i + 2] === blue) found++;
      }
      return found;
    },
  };
}

/** A PNG whose pixels come from `colourAt(x, y)`, as `[red, green, blue, alpha = 255]`. */
export function makePng(width, height, colourAt) {
  const png = new PNG({ width, height });
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [red, green, blue, alpha = 255] = colourAt(x, y);
      png.data.set([red, green, blue, alpha], (y * width + x) * 4);
    }
  }
  return PNG.sync.write(png, { filterType: 1, deflateLevel: 1 });
}

export const RED = [255, 0, 0];
export const WHITE = [255, 255, 255];

/** A white picture to draw on. */
export const blankPng = () => makePng(600, 400, () => WHITE);

/** The first place where `image` is not what `colourAt(x, y)` gives, or undefined. Where it gives nothing, any colour will do. */
export function firstDifference(image, colourAt) {
  for (let y = 0; y < image.height; y++) {
    for (let x = 0; x < image.width; x++) {
      const [wanted, i] = [colourAt(x, y), (y * image.width + x) * 4];
      if (wanted?.some((value, channel) => value !== image.data[i + channel])) {
        return { x, y, wanted, found: image.at(x, y) };
      }
    }
  }
}

/** What `tests/fixtures/pages/grid.html` paints at a device pixel. */
export const gridColour = (x, y) => [x & 255, y & 255, (x >> 8) * 16 + (y >> 8)];

export function expectGrid(image, left, top, right, bottom) {
  expect([image.width, image.height]).toEqual([right - left, bottom - top]);
  expect(firstDifference(image, (x, y) => gridColour(left + x, top + y))).toBeUndefined();
}

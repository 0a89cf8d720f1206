import { bottom, intersection, type Rect } from '../../core/geometry/geometry.ts';
import { createContext } from '../render/canvas.ts';

/** A strip of a picture that is read in one go. */
export interface Band {
  readonly area: Rect;
  /** The band gives the lines whose middles lie from `top` to `end`. Its area may reach further. */
  readonly top: number;
  readonly end: number;
}

const MIN_EDGE = 24;

/** The middle of the widest gap between lines of text. An edge that runs through every row is a border, not text. */
function findGap({ data, width, height }: ImageData): number | undefined {
  const edgesInRow = new Uint32Array(height);
  let borders = 0;
  for (let x = 1; x < width; x++) {
    let rows = 0;
    for (let y = 0; y < height; y++) {
      const at = 4 * (y * width + x);
      let step = 0;
      for (let channel = at; channel < at + 4; channel++)
        step = Math.max(step, Math.abs((data[channel] ?? 0) - (data[channel - 4] ?? 0)));
      if (step < MIN_EDGE) continue;
      edgesInRow[y] = (edgesInRow[y] ?? 0) + 1;
      rows++;
    }
    if (rows === height) borders++;
  }
  // A gap of one row may be the one under an accent.
  let [run, widest, middle]: [number, number, number?] = [0, 2];
  for (const [y, edges] of edgesInRow.entries()) {
    run = edges === borders ? run + 1 : 0;
    if (run > widest) [widest, middle] = [run, y - (run >> 1)];
  }
  return middle;
}

function gapIn(bitmap: ImageBitmap, strip: Rect): number | undefined {
  const context = createContext(strip);
  context.drawImage(bitmap, -strip.x, -strip.y);
  const gap = findGap(context.getImageData(0, 0, strip.width, strip.height));
  context.canvas.height = 0;
  return gap === undefined ? undefined : strip.y + gap;
}

/**
 * Cuts an area into bands of about `stride` rows, between lines of text. Where no gap lies within `reach` of a
 * cut, the two bands overlap by twice that, so that each line is whole in one of them.
 */
export function* bandsOf(bitmap: ImageBitmap, area: Rect, stride: number, reach: number): Generator<Band> {
  const count = Math.max(1, Math.round(area.height / stride));
  let [top, above] = [area.y, 0];
  for (let index = 1; index <= count; index++) {
    const cut = area.y + Math.round((index * area.height) / count);
    const gap = index < count ? gapIn(bitmap, { ...area, y: cut - reach, height: 2 * reach }) : bottom(area);
    const [end, below] = gap === undefined ? [cut, reach] : [gap, 0];
    const reached = { ...area, y: top - above, height: end - top + above + below };
    yield { area: intersection(reached, area) ?? area, top, end };
    [top, above] = [end, below];
  }
}

// Template matching: finds a patch of one frame again in another.
import { bottom, intersection, type Point, type Rect, rectOfSize, right } from '../geometry/geometry.ts';
import type { LumaFrame } from './motion.ts';

const MAX_SAMPLES = 900;
/** The squared error, as a share of the patch's variance, up to which it counts as found. A blank area scores 1. */
const MAX_ERROR = 0.4;
/** A patch with less variance for each pixel would match anywhere. */
const MIN_VARIANCE = 20;

export interface Match extends Point {
  readonly error: number;
}

export class Template {
  readonly #area: Rect | undefined;
  readonly #indexes: Int32Array;
  readonly #values: Uint8Array;
  readonly #variance: number;

  /** `box` is in whole pixels. */
  constructor(frame: LumaFrame, box: Rect) {
    const area = intersection(box, rectOfSize(frame));
    const { x = 0, y = 0, width = 0, height = 0 } = area ?? {};
    const count = Math.min(width * height, MAX_SAMPLES);
    const samples = Array.from({ length: count }, (_, sample) => {
      // Steps of the golden ratio spread the samples evenly, without lining up with the letters.
      const [column, row] = [((sample * 0.618034) % 1) * width, (sample / count) * height];
      const index = (y + Math.floor(row)) * frame.width + x + Math.floor(column);
      return { index, value: frame.luma[index] ?? 0 };
    });
    const mean = samples.reduce((sum, { value }) => sum + value, 0) / count;
    // The ink is compared first, so that a wrong place is given up early.
    samples.sort((a, b) => Math.abs(b.value - mean) - Math.abs(a.value - mean));
    this.#indexes = Int32Array.from(samples, ({ index }) => index);
    this.#values = Uint8Array.from(samples, ({ value }) => value);
    this.#variance = samples.reduce((sum, { value }) => sum + (value - mean) ** 2, 0);
    this.#area = this.#variance > MIN_VARIANCE * count ? area : undefined;
  }

  /** The offset from its own place at which the patch fits best, within `reach` of `around`. */
  find(frame: LumaFrame, around: Point, reach: Point): Match | undefined {
    const area = this.#area;
    if (!area) return undefined;
    const [left, top] = [Math.max(around.x - reach.x, -area.x), Math.max(around.y - reach.y, -area.y)];
    const lastX = Math.min(around.x + reach.x, frame.width - right(area));
    const lastY = Math.min(around.y + reach.y, frame.height - bottom(area));
    let [best, limit]: [Match | undefined, number] = [undefined, MAX_ERROR * this.#variance];
    for (let y = top; y <= lastY; y++)
      for (let x = left; x <= lastX; x++) {
        const error = this.#errorAt(frame.luma, y * frame.width + x, limit);
        if (error < limit) [best, limit] = [{ x, y, error: error / this.#variance }, error];
      }
    return best;
  }

  #errorAt(luma: Uint8Array, offset: number, limit: number): number {
    const [indexes, values] = [this.#indexes, this.#values];
    let error = 0;
    for (let sample = 0; sample < indexes.length && error < limit; sample++) {
      const difference = (luma[(indexes[sample] ?? 0) + offset] ?? 0) - (values[sample] ?? 0);
      error += difference * difference;
    }
    return error;
  }
}

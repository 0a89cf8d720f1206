import { COLUMNS, columnStart, type Signature } from './signature.ts';

/** How far the page scrolled, in pixels, as far as a scrollbar can tell. */
export interface Travel {
  readonly min: number;
  readonly likely: number;
  readonly max: number;
}

const MIN_THUMB_LENGTH = 8;
/** The thumb's place is rounded to a pixel in each of two frames, and may be drawn a frame later than the content. */
const THUMB_ERROR = 2;
/** The thumb must have been followed this far before its scale is trusted. */
const MIN_LEARNED_SHIFT = 6;

interface Stretch {
  readonly hash?: number;
  readonly start: number;
  readonly length: number;
}

/** The long stretches of one colour in a column that touch neither of its ends. */
function stretchesIn({ cells, top, height }: Signature, column: number): Stretch[] {
  const stretches: Stretch[] = [];
  let start = top;
  for (let row = top + 1; row < height; row++) {
    const hash = cells[start * COLUMNS + column];
    if (cells[row * COLUMNS + column] === hash) continue;
    if (start > top && row - start >= MIN_THUMB_LENGTH) stretches.push({ hash, start, length: row - start });
    start = row;
  }
  return stretches;
}

/** How far the one stretch that kept its length has moved. The track on either side of a thumb changes its length. */
function thumbShift(before: Signature, after: Signature, column: number, hash?: number): Stretch | undefined {
  const earlier = stretchesIn(before, column).filter(
    (stretch) => hash === undefined || stretch.hash === hash,
  );
  const shifts = stretchesIn(after, column).flatMap((now) =>
    earlier
      .filter((then) => then.hash === now.hash && Math.abs(then.length - now.length) <= 1)
      .map((then) => ({ ...now, start: now.start - then.start })),
  );
  const candidates = hash === undefined ? shifts.filter(({ start }) => start !== 0) : shifts;
  return candidates.length === 1 ? candidates[0] : undefined;
}

/**
 * Reads the scrollbar beside the pane, if there is one. It shows movement where the content cannot: across a blank
 * stretch, or between parts that look alike. Its scale is learned from the moves that the content did show.
 */
export class Scrollbar {
  #thumb?: { readonly column: number; readonly hash?: number; readonly length: number };
  #scrolled = 0;
  #shifted = 0;

  learn(before: Signature, after: Signature, offset: number, paneRight: number): void {
    const known = this.#shiftBetween(before, after);
    if (known !== undefined) {
      this.#scrolled += Math.abs(offset);
      this.#shifted += known * Math.sign(offset);
      return;
    }
    for (
      let column = COLUMNS - 1;
      columnStart(column + 2, after.width) >= paneRight && column > 0;
      column--
    ) {
      const shift = thumbShift(before, after, column);
      // A thumb moves with the scrolling, and content against it.
      if (!shift || Math.sign(shift.start) !== Math.sign(offset)) continue;
      this.#thumb = { column, hash: shift.hash, length: shift.length };
      this.#scrolled = Math.abs(offset);
      this.#shifted = Math.abs(shift.start);
      return;
    }
  }

  /** A thumb of another length belongs to a page that has grown, to which the learned scale does not apply. */
  #shiftBetween(before: Signature, after: Signature): number | undefined {
    const thumb = this.#thumb;
    const shift = thumb && thumbShift(before, after, thumb.column, thumb.hash);
    return shift && Math.abs(shift.length - thumb.length) <= 1 ? shift.start : undefined;
  }

  travel(before: Signature, after: Signature): Travel | undefined {
    const shift = this.#shiftBetween(before, after);
    if (shift === undefined || this.#shifted < MIN_LEARNED_SHIFT) return undefined;
    const scale = this.#scrolled / this.#shifted;
    const likely = shift * scale;
    const error = THUMB_ERROR * (scale + Math.abs(likely) / (this.#shifted - THUMB_ERROR));
    return { min: likely - error, likely, max: likely + error };
  }
}

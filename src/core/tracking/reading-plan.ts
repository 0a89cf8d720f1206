// Chooses the frames of a clip that OCR reads, and the parts of each.
import { bottom, type Rect, rectFromEdges, rectOfSize, snapOutward, union } from '../geometry/geometry.ts';
import { cellDiffers, changedCells, isBlank, type LumaFrame, type Motion, motionBetween } from './motion.ts';
import { copyArea, showsSame } from './new-content.ts';

const SETTLED_SECONDS = 0.3;
const MAX_UNREAD_SECONDS = 1;
/** The share of a pane's height that may scroll by between two readings. */
const MAX_SCROLL = 0.6;
/** More changes of scene than this in a row are taken for a film, which is read only at intervals. */
const MAX_SCENES_IN_A_ROW = 2;
/** In CSS pixels. A band takes in the lines beside a change, which may hold its label or the rest of a key. */
const CONTEXT = 48;
/** A caret or one typed letter touches at most this many cells. */
const KEYSTROKE_CELLS = 6;

/** The row from `first` to `last` that crosses the fewest letters, so that a band's edge cuts no line in half. */
function quietestRow({ luma, width }: LumaFrame, first: number, last: number): number {
  let [quietest, least] = [first, Infinity];
  for (let y = first; y <= last; y++) {
    let detail = 0;
    for (let index = y * width + 1; index < (y + 1) * width; index++)
      detail += Math.abs((luma[index] ?? 0) - (luma[index - 1] ?? 0));
    if (detail < least) [quietest, least] = [y, detail];
  }
  return quietest;
}

/** Bands of the frame's full width around the cells, which are in order from the top. */
function bandsAround(frame: LumaFrame, cells: readonly Rect[], scale: number): Rect[] {
  const bands: Rect[] = [];
  for (const cell of cells) {
    const [top, end] = [cell.y - CONTEXT * scale, bottom(cell) + CONTEXT * scale];
    const last = bands.at(-1);
    const joined = last && top <= bottom(last) ? bands.pop() : undefined;
    bands.push(rectFromEdges(0, joined?.y ?? Math.max(0, top), frame.width, Math.min(frame.height, end)));
  }
  const reach = Math.floor((CONTEXT * scale) / 2);
  return bands.map(snapOutward).map((band) => {
    const top = band.y > 0 ? quietestRow(frame, band.y, band.y + reach) : 0;
    const end =
      bottom(band) < frame.height ? quietestRow(frame, bottom(band) - reach, bottom(band)) : frame.height;
    return rectFromEdges(0, top, frame.width, end);
  });
}

export class ReadingPlan {
  /** The picture with each part as it looked when it was read, so that a slow change adds up until it counts. */
  #known: LumaFrame | undefined;
  /** The last two frames that counted as read, the latest first. */
  #recent: readonly LumaFrame[] = [];
  /** The scroll from `#known` to the frame in hand, and from that to the next. */
  #offset = 0;
  #nextScroll = 0;
  /** How far the page has moved since `#known`, up and down together. */
  #scrolled = 0;
  #scenesInARow = 0;

  /** Whether to read `frame`, before `motion` replaces it with `next`. */
  isDue(frame: LumaFrame, next: LumaFrame, motion: Motion): boolean {
    this.#offset += this.#nextScroll;
    this.#nextScroll = motion.scroll ?? 0;
    this.#scrolled += Math.abs(this.#nextScroll);
    this.#scenesInARow = motion.isSceneChange ? this.#scenesInARow + 1 : 0;
    return (
      !this.#known ||
      next.seconds - frame.seconds >= SETTLED_SECONDS ||
      next.seconds - this.#known.seconds > MAX_UNREAD_SECONDS ||
      (motion.scroll !== undefined && this.#scrolled > MAX_SCROLL * union(motion.cells).height) ||
      (motion.isSceneChange && this.#scenesInARow <= MAX_SCENES_IN_A_ROW)
    );
  }

  /** The bands of a frame with content that has not been read. The frame then counts as read. */
  takeUnread(frame: LumaFrame, scale: number): Rect[] {
    const [known, [last, earlier], offset] = [this.#known, this.#recent, this.#offset];
    const updated = { ...frame, luma: (known ?? frame).luma.slice() };
    this.#known = updated;
    this.#recent = last ? [frame, last] : [frame];
    this.#offset = 0;
    this.#scrolled = Math.abs(this.#nextScroll);
    if (!known || !last) return [rectOfSize(frame)];

    const { cells, scroll = 0 } = motionBetween(known, frame);
    // The sum of the steps still holds where the two frames share too little to show the scroll themselves.
    const scrolls = [...new Set([scroll, offset, 0])];
    const unread: Rect[] = [];
    for (const cell of cells) {
      const from = scrolls.find((tried) => showsSame(known, frame, cell, tried));
      if (from !== undefined) copyArea(known, updated, cell, from);
      else if (isBlank(frame, cell)) copyArea(frame, updated, cell);
      else unread.push(cell);
    }
    // A thin letter beside others can pass for noise, but noise does not come in one small place alone.
    const keystroke = changedCells(last, frame);
    if (unread.length === 0 && keystroke.length <= KEYSTROKE_CELLS)
      unread.push(...keystroke.filter((cell) => !isBlank(frame, cell)));
    const isBlink =
      earlier &&
      unread.length <= KEYSTROKE_CELLS &&
      !unread.some((cell) => cellDiffers(earlier, frame, cell));
    const bands = isBlink ? [] : bandsAround(frame, unread, scale);
    for (const band of bands) copyArea(frame, updated, band);
    return bands;
  }
}

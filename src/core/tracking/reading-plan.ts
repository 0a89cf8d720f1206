// Chooses the frames of a clip that OCR reads, and the parts of each.
import { bottom, type Rect, rectFromEdges, rectOfSize, snapOutward, union } from '../geometry/geometry.ts';
import { cellDiffers, isBlank, type LumaFrame, type Motion, motionBetween } from './motion.ts';

const SETTLED_SECONDS = 0.3;
const LONGEST_UNREAD_SECONDS = 1;
/** The share of a pane's height that may scroll by between two readings. */
const MOST_SCROLL = 0.6;
/** More changes of scene than this in a row are taken for a film, which is read only at intervals. */
const MOST_SCENES_IN_A_ROW = 2;
/** In CSS pixels. A band takes in the lines beside a change, which may hold its label or the rest of a key. */
const CONTEXT = 48;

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

export class ReadingPlan {
  #lastRead: LumaFrame | undefined;
  #scrolled = 0;
  #scenesInARow = 0;

  /** Whether to read `frame`, before `motion` replaces it with `next`. */
  isDue(frame: LumaFrame, next: LumaFrame, motion: Motion): boolean {
    this.#scrolled += Math.abs(motion.scroll ?? 0);
    this.#scenesInARow = motion.isSceneChange ? this.#scenesInARow + 1 : 0;
    return (
      !this.#lastRead ||
      next.seconds - frame.seconds >= SETTLED_SECONDS ||
      next.seconds - this.#lastRead.seconds > LONGEST_UNREAD_SECONDS ||
      (motion.scroll !== undefined && this.#scrolled > MOST_SCROLL * union(motion.cells).height) ||
      (motion.isSceneChange && this.#scenesInARow <= MOST_SCENES_IN_A_ROW)
    );
  }

  /** The bands of a frame with content that the last reading did not have. The frame then counts as read. */
  takeUnread(frame: LumaFrame, scale: number): Rect[] {
    const known = this.#lastRead;
    this.#lastRead = frame;
    this.#scrolled = 0;
    if (!known) return [rectOfSize(frame)];
    const { cells, scroll } = motionBetween(known, frame);
    const bands: Rect[] = [];
    for (const cell of cells) {
      if (isBlank(frame, cell) || !cellDiffers(known, frame, cell, scroll)) continue;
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
}

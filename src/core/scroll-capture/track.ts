import { matchFrames, type Pane } from './match.ts';
import type { Signature } from './signature.ts';

/** After a jump, this many of the latest frames are searched for the place. Older signatures are freed. */
const REMEMBERED = 12;

export interface Frame<Image> {
  readonly image: Image;
  /** How many rows at the top may show our bar. */
  readonly covered: number;
}

export interface PlacedFrame<Image> extends Frame<Image> {
  /** How far the page had scrolled since the first frame of the run. */
  readonly position: number;
  /** Whether the join to the frame above may be wrong. */
  readonly isDoubtful: boolean;
}

/** Frames that overlap, from top to bottom. Between two runs there is a gap. */
export type Run<Image> = PlacedFrame<Image>[];

interface Sighting<Image> {
  readonly run: Run<Image>;
  readonly position: number;
  readonly signature: Signature;
  /** A doubtful match led here, and no join carries that doubt yet. */
  readonly isDoubtful: boolean;
}

const unite = (a: Pane, b: Pane): Pane => ({
  top: Math.min(a.top, b.top),
  bottom: Math.max(a.bottom, b.bottom),
  left: Math.min(a.left, b.left),
  right: Math.max(a.right, b.right),
});

/** Follows the user's scrolling from frame to frame, and keeps the frames that show something new. */
export class ScrollTrack<Image> {
  readonly runs: Run<Image>[] = [];
  /** Unknown until something has scrolled. */
  pane: Pane | undefined;
  #sightings: Sighting<Image>[] = [];

  /** Returns whether the page had moved. */
  add(frame: Frame<Image>, signature: Signature): boolean {
    const latest = this.#sightings.at(-1);
    // Earlier runs come first, because finding the place in one of them closes a gap.
    const [earlier, current] = [
      this.#sightings.filter(({ run }) => run !== latest?.run),
      this.#sightings.filter(({ run }) => run === latest?.run),
    ];
    const toLatest = latest && matchFrames(latest.signature, signature, this.pane);
    if (latest && (toLatest?.kind === 'still' || toLatest?.kind === 'filled')) {
      this.#refresh(latest, frame, toLatest.kind === 'filled' ? signature : undefined);
      return false;
    }
    for (const seen of [...earlier.reverse(), ...current.reverse()]) {
      const match = seen === latest ? toLatest : matchFrames(seen.signature, signature, this.pane);
      if (match?.kind === 'still') {
        this.#place(seen, frame, signature, 0, false);
        return true;
      }
      if (match?.kind !== 'moved' || (match.isDoubtful && seen !== latest)) continue;
      this.pane = unite(this.pane ?? match.pane, match.pane);
      this.#place(seen, frame, signature, match.offset, match.isDoubtful);
      return true;
    }
    this.#startRun(frame, signature);
    return true;
  }

  /** Prefers a frame without our bar, or one in which late content has appeared, to the one kept for that place. */
  #refresh(seen: Sighting<Image>, frame: Frame<Image>, filled?: Signature): void {
    const index = seen.run.findIndex(({ position }) => position === seen.position);
    const kept = seen.run[index];
    if (filled) this.#sightings.splice(-1, 1, { ...seen, signature: filled });
    if (kept && (frame.covered < kept.covered || (filled && frame.covered === kept.covered)))
      seen.run[index] = { ...kept, ...frame };
  }

  #place(
    from: Sighting<Image>,
    frame: Frame<Image>,
    signature: Signature,
    offset: number,
    isUnsure: boolean,
  ): void {
    const { run } = from;
    const [position, isDoubtful] = [from.position + offset, from.isDoubtful || isUnsure];
    this.runs.length = this.runs.indexOf(run) + 1;
    const [first, last, length] = [run[0], run.at(-1), run.length];
    if (last && position > last.position) run.push({ ...frame, position, isDoubtful });
    else if (first && position < first.position)
      run.splice(0, 1, { ...frame, position, isDoubtful: false }, { ...first, isDoubtful });
    this.#remember({ run, position, signature, isDoubtful: isDoubtful && run.length === length });
  }

  #startRun(frame: Frame<Image>, signature: Signature): void {
    // A lone frame after a gap is one that flew past, or one of a video. Keeping each would pile them up.
    if (this.runs.length > 1 && this.runs.at(-1)?.length === 1) this.runs.pop();
    const run = [{ ...frame, position: 0, isDoubtful: false }];
    this.runs.push(run);
    this.#remember({ run, position: 0, signature, isDoubtful: false });
  }

  #remember(sighting: Sighting<Image>): void {
    const live = this.#sightings.filter(({ run }) => this.runs.includes(run));
    this.#sightings = [...live, sighting].slice(-REMEMBERED);
  }
}

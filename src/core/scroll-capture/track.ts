import { crossBlank } from './blank-stretch.ts';
import {
  type Changes,
  changesBetween,
  newContent,
  outsideMinimap,
  type Pane,
  paneAround,
  rowOf,
  unite,
} from './changes.ts';
import { agreesExactly, findMove, type Move } from './match.ts';
import { Scrollbar } from './scrollbar.ts';
import type { Signature } from './signature.ts';

/** After a jump, this many of the latest frames are searched for the place. Older signatures are freed. */
const REMEMBERED = 12;
/** The pace is that of this many shots. */
const PACE_SHOTS = 6;
/** A caret or a hover changes a smaller share of the rows than this. */
const STILL_SHARE = 0.06;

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

/** A frame whose place is known, whether or not it was kept. */
interface Sighting<Image> {
  readonly run: Run<Image>;
  readonly position: number;
  readonly signature: Signature;
  /** The edges that came with the move to this frame, and so are known to be content. */
  readonly content: readonly number[];
  /** True if the last match was uncertain and no seam has been marked for it. */
  readonly isDoubtful: boolean;
  /** True if the place was recognised after a jump. It may be a look-alike, until it leads past the run's end. */
  readonly isRecognised: boolean;
}

interface Shot<Image> {
  readonly frame: Frame<Image>;
  readonly signature: Signature;
  readonly content: readonly number[];
}

const countRows = (cells: readonly number[]): number => new Set(outsideMinimap(cells).map(rowOf)).size;

/** Follows the user's scrolling from frame to frame, and keeps the frames that show something new. */
export class ScrollTrack<Image> {
  readonly runs: Run<Image>[] = [];
  /** Unknown until something has scrolled. */
  pane: Pane | undefined;
  readonly #scrollbar = new Scrollbar();
  #sightings: Sighting<Image>[] = [];
  #steps: number[] = [];
  /** The wholly blank frames since the latest sighting. */
  #blank?: { readonly last: Shot<Image>; readonly count: number; readonly hasJumped: boolean };
  /** Clears the doubt about a blank that was crossed before any pace was known. */
  #confirmCrossing?: () => void;

  /** Returns whether the page had moved. */
  add(frame: Frame<Image>, signature: Signature): boolean {
    const latest = this.#sightings.at(-1);
    if (!latest) {
      this.#startRun({ frame, signature, content: [] });
      return true;
    }
    const changes = changesBetween(latest.signature, signature, this.pane);
    const shot = { frame, signature, content: newContent(latest.signature, signature, changes) };
    const travel = this.#scrollbar.travel(latest.signature, signature);
    const move = findMove(latest.signature, signature, this.pane, travel);
    if (
      !move &&
      !(travel && Math.abs(travel.likely) > travel.max - travel.min) &&
      this.#stays(latest, shot, changes)
    )
      return false;
    const hasJumped = this.#hasJumpedInBlank(signature);
    if (shot.content.length === 0) {
      const count = (this.#blank?.count ?? 0) + 1;
      this.#blank = { last: shot, count, hasJumped };
      this.pane ??= paneAround(changes.gone, signature);
      return count === 1;
    }
    // A page break that enters at the bottom looks like the one that left at the top, scrolled a long way back.
    const isSure = move && !move.isDoubtful && move.offset > -signature.height / 3;
    if (!isSure && !hasJumped && this.#crossBlank(latest, shot, changes)) return true;
    if (move && !(move.isDoubtful && this.#blank) && this.#follow(latest, shot, move)) return true;
    if (!this.#recognise(shot)) this.#startRun(shot);
    return true;
  }

  /** Handles a frame in which nothing scrolled, and returns false for any other. */
  #stays(seen: Sighting<Image>, { frame, signature }: Shot<Image>, { gone, come }: Changes): boolean {
    const left = seen.content.filter((cell) => seen.signature.cells[cell] !== signature.cells[cell]);
    if (left.length > seen.content.length / 2) return false;
    const isStill = countRows([...gone, ...come]) < signature.height * STILL_SHARE;
    const isFilled = !isStill && countRows(gone) <= 2;
    if (!isStill && !isFilled) return false;
    this.#blank = undefined;
    // A rest between two notches of the wheel is a part of the pace. A longer one is not.
    if (this.#steps.at(-1)) this.#noteStep(0);
    if (isFilled) this.#sightings.splice(-1, 1, { ...seen, signature });
    // A frame without our bar, or one in which late content has appeared, is better than the one kept for this place.
    const index = seen.run.findIndex(({ position }) => position === seen.position);
    const kept = seen.run[index];
    if (kept && (frame.covered < kept.covered || (isFilled && frame.covered === kept.covered)))
      seen.run[index] = { ...kept, ...frame };
    return true;
  }

  #noteStep(offset: number): void {
    this.#steps = [...this.#steps, offset].slice(-PACE_SHOTS);
  }

  /** Whether the scrollbar shows that a screen or more went by unseen since the content left. */
  #hasJumpedInBlank(signature: Signature): boolean {
    const previous = this.#blank?.last ?? this.#sightings.at(-1);
    const travel = previous && this.#scrollbar.travel(previous.signature, signature);
    return Boolean(this.#blank?.hasJumped || (travel && travel.min > signature.height));
  }

  #crossBlank(from: Sighting<Image>, shot: Shot<Image>, changes: Changes): boolean {
    const blank = this.#blank;
    const travel = this.#scrollbar.travel(from.signature, shot.signature);
    const approach = {
      before: from.signature,
      pane: this.pane,
      blankFrames: blank?.count ?? 0,
      steps: this.#steps,
      travel,
    };
    const crossing = crossBlank(approach, shot.signature, changes);
    const { run } = from;
    // The length of a blank is an estimate, so a blank that has been crossed before is not measured again.
    if (!crossing || (run.at(-1)?.position ?? 0) >= from.position + crossing.emptiedAt) return false;
    this.pane = unite(this.pane ?? crossing.pane, crossing.pane);
    for (const offset of crossing.fillers)
      if (blank) run.push({ ...blank.last.frame, position: from.position + offset, isDoubtful: false });
    const isPaceUnknown = this.#steps.length === 0;
    this.#place(from, shot, crossing.offset, isPaceUnknown);
    const kept = run.at(-1);
    if (isPaceUnknown && kept && !from.isDoubtful)
      this.#confirmCrossing = () => Object.assign(kept, { isDoubtful: false });
    return true;
  }

  /** Returns false if the move shows that the place was mistaken. */
  #follow(from: Sighting<Image>, shot: Shot<Image>, move: Move): boolean {
    const position = from.position + move.offset;
    if (from.isRecognised && this.#contradictsRun(from.run, position, shot.signature)) return false;
    this.pane = unite(this.pane ?? move.pane, move.pane);
    if (!move.isDoubtful) {
      this.#scrollbar.learn(from.signature, shot.signature, move.offset, this.pane.right);
      this.#confirmCrossing?.();
    }
    if (!this.#blank) this.#noteStep(move.offset);
    this.#place(from, shot, move.offset, move.isDoubtful);
    // Only scrolling back can close a gap. Further down, a match with an earlier run is a look-alike.
    if (move.offset < 0) this.#closeGap(shot);
    return true;
  }

  #contradictsRun(run: Run<Image>, position: number, signature: Signature): boolean {
    const { pane } = this;
    return this.#sightings.some((seen) => {
      if (!pane || seen.run !== run || seen.isRecognised) return false;
      const changes = changesBetween(seen.signature, signature, pane);
      return !agreesExactly(seen.signature, signature, changes, pane, position - seen.position);
    });
  }

  /** Searches the remembered frames, the latest first, for one that unmistakably overlaps the shot. */
  #search(
    { signature }: Shot<Image>,
    sightings: readonly Sighting<Image>[],
  ): [Sighting<Image>, number] | undefined {
    for (const seen of sightings.toReversed()) {
      const { gone, come } = changesBetween(seen.signature, signature, this.pane);
      const travel = this.#scrollbar.travel(seen.signature, signature);
      const isSame = countRows([...gone, ...come]) === 0 && !travel?.likely;
      if (isSame) return [seen, 0];
      const move = findMove(seen.signature, signature, this.pane, travel);
      if (!move?.isUnmistakable) continue;
      this.pane = unite(this.pane ?? move.pane, move.pane);
      return [seen, move.offset];
    }
    return undefined;
  }

  #recognise(shot: Shot<Image>): boolean {
    const found = this.#search(
      shot,
      this.#sightings.filter(({ isRecognised }) => !isRecognised),
    );
    if (found) this.#place({ ...found[0], isRecognised: true }, shot, found[1], false);
    return found !== undefined;
  }

  /** Joins the run that is being followed to the one before it, if the shot shows a part of both. */
  #closeGap(shot: Shot<Image>): void {
    const latest = this.#sightings.at(-1);
    const above = latest && this.runs[this.runs.indexOf(latest.run) - 1];
    const found =
      above &&
      this.#search(
        shot,
        this.#sightings.filter(({ run }) => run === above),
      );
    if (!latest || !above || !found) return;
    const position = found[0].position + found[1];
    const end = above.at(-1)?.position ?? 0;
    const moved = latest.run.map((kept) => ({
      ...kept,
      position: kept.position + position - latest.position,
    }));
    above.push(...moved.filter((kept) => kept.position > end));
    this.runs.splice(this.runs.indexOf(latest.run), 1);
    this.#remember({ ...latest, run: above, position });
  }

  #place(from: Sighting<Image>, { frame, ...seen }: Shot<Image>, offset: number, isUnsure: boolean): void {
    const { run } = from;
    const position = from.position + offset;
    const isDoubtful = from.isDoubtful || isUnsure;
    const [first, last] = [run[0], run.at(-1)];
    const isBelow = last !== undefined && position > last.position;
    const isAbove = first !== undefined && position < first.position;
    if (isBelow) {
      run.push({ ...frame, position, isDoubtful });
      // The user has come back to go on from here, and will pass the later runs' places again.
      this.runs.length = this.runs.indexOf(run) + 1;
    } else if (isAbove) run.splice(0, 1, { ...frame, position, isDoubtful: false }, { ...first, isDoubtful });
    const isInside = !isBelow && !isAbove;
    this.#remember({
      ...seen,
      run,
      position,
      isDoubtful: isDoubtful && isInside,
      isRecognised: from.isRecognised && isInside,
    });
  }

  #startRun({ frame, signature }: Shot<Image>): void {
    // A lone frame after a gap is one that flew past, or one of a video. Keeping each would pile them up.
    if (this.runs.length > 1 && this.runs.at(-1)?.length === 1) this.runs.pop();
    const run = [{ ...frame, position: 0, isDoubtful: false }];
    this.runs.push(run);
    this.#steps = [];
    this.#remember({ run, position: 0, signature, content: [], isDoubtful: false, isRecognised: false });
  }

  #remember(sighting: Sighting<Image>): void {
    // A recognised place is checked against the earlier sightings, so it must not push them out.
    const live = this.#sightings.filter(({ run, isRecognised }) => this.runs.includes(run) && !isRecognised);
    this.#sightings = [...live, sighting].slice(-REMEMBERED);
    this.#blank = undefined;
    this.#confirmCrossing = undefined;
  }
}

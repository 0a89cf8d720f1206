// Follows a box from frame to frame, forwards or backwards in time.
import {
  ORIGIN,
  overlaps,
  type Point,
  type Rect,
  rectOfSize,
  shift,
  snapOutward,
} from '../geometry/geometry.ts';
import type { Waypoint } from '../shapes/shape.ts';
import { isBlank, type LumaFrame, type Motion } from './motion.ts';
import { type Match, Template } from './template.ts';

const NEAR: Point = { x: 1, y: 2 };
const FAR: Point = { x: 200, y: 80 };
/** A match elsewhere must be this much better to outdo the expected one, since rows of a list look alike. */
const CLEARLY_BETTER = 0.05;
/** What was lost is still covered for this long after a change of scene, which may be a fade. */
const LINGER_SECONDS = 0.3;
const DOUBT_MARGIN = 6;

/**
 * A box is `seen` where its content was matched. It is `assumed` where the content may be partly covered or
 * altered, and `gone` once there is reason to think that it has left the picture.
 */
type Presence = 'seen' | 'assumed' | 'gone';

export interface Sighting {
  readonly waypoint: Waypoint;
  readonly presence: Presence;
}

export class Tracker {
  /** Only the frames at which something changed, in order of time. */
  readonly sightings: Sighting[];
  readonly box: Rect;
  readonly #template: Template;
  readonly #seed: Sighting;
  #latest: Sighting;
  #offset = ORIGIN;
  #sceneChangedAt: number | undefined;
  #isBackwards = false;

  constructor(frame: LumaFrame, box: Rect) {
    this.box = snapOutward(box);
    this.#template = new Template(frame, this.box);
    this.#seed = { waypoint: { seconds: frame.seconds, ...ORIGIN }, presence: 'seen' };
    this.#latest = this.#seed;
    this.sightings = [this.#seed];
  }

  get seedSeconds(): number {
    return this.#seed.waypoint.seconds;
  }

  /** Where the box is on the latest frame. */
  get place(): Rect | undefined {
    return this.#latest.presence === 'gone' ? undefined : shift(this.box, this.#offset.x, this.#offset.y);
  }

  /** Returns to the first frame, from which the steps then lead back in time. */
  reverse(): void {
    this.#latest = this.#seed;
    this.#offset = ORIGIN;
    this.#sceneChangedAt = undefined;
    this.#isBackwards = true;
  }

  step(frame: LumaFrame, motion: Motion): void {
    const previous = this.#latest;
    this.#latest = this.#locate(frame, motion);
    const isSame = JSON.stringify(this.#latest, withoutTime) === JSON.stringify(previous, withoutTime);
    if (this.#isBackwards) this.sightings.splice(0, isSame ? 1 : 0, this.#latest);
    else if (!isSame) this.sightings.push(this.#latest);
  }

  #locate(frame: LumaFrame, motion: Motion): Sighting {
    const { seconds } = frame;
    const [{ place }, { presence, waypoint }] = [this, this.#latest];
    const isUntouched = place && presence === 'seen' && !motion.cells.some((cell) => overlaps(cell, place));
    if (isUntouched || motion.cells.length === 0) return { presence, waypoint: { ...waypoint, seconds } };

    const carried = shift(this.#offset, 0, motion.scroll ?? 0);
    const expected = shift(this.box, carried.x, carried.y);
    const isInPicture = overlaps(expected, rectOfSize(frame));
    const near = this.#template.find(frame, carried, NEAR);
    const match = this.#bestMatch(frame, near, motion);
    if (match) {
      this.#sceneChangedAt = undefined;
      // The match may be a look-alike, while the content itself is half out of sight, so both places are covered.
      const isDisputed = match !== near && place && motion.scroll && isInPicture && !isBlank(frame, expected);
      const isPinned = match.x === this.#offset.x && match.y === this.#offset.y && presence === 'seen';
      const staysCarried = isDisputed && !isPinned;
      this.#offset = staysCarried ? carried : { x: match.x, y: match.y };
      return staysCarried
        ? { presence: 'assumed', waypoint: spanning(seconds, carried, match) }
        : { presence: 'seen', waypoint: { seconds, ...this.#offset } };
    }

    const from = this.#offset;
    this.#offset = carried;
    if (motion.isSceneChange) this.#sceneChangedAt ??= seconds;
    const hasLingered = Math.abs(seconds - (this.#sceneChangedAt ?? seconds)) > LINGER_SECONDS;
    const isReturning =
      !place && motion.scroll && !overlaps(shift(this.box, from.x, from.y), rectOfSize(frame));
    const isThere = (place || isReturning) && isInPicture && !hasLingered && !isBlank(frame, expected);
    return { presence: isThere ? 'assumed' : 'gone', waypoint: spanning(seconds, carried, carried) };
  }

  #bestMatch(frame: LumaFrame, near: Match | undefined, { scroll }: Motion): Match | undefined {
    if (near && near.error <= CLEARLY_BETTER) return near;
    const inColumn = this.#template.find(frame, this.#offset, { x: 0, y: Infinity });
    if (near) return inColumn && inColumn.error < near.error - CLEARLY_BETTER ? inColumn : near;
    const mayHaveSlid = this.#latest.presence === 'seen' && scroll === undefined;
    return inColumn ?? (mayHaveSlid ? this.#template.find(frame, this.#offset, FAR) : undefined);
  }
}

const withoutTime = (key: string, value: unknown): unknown => (key === 'seconds' ? undefined : value);

/** A waypoint that covers two offsets and all between them. */
const spanning = (seconds: number, a: Point, b: Point): Waypoint => ({
  seconds,
  x: (a.x + b.x) / 2,
  y: (a.y + b.y) / 2,
  margin: { x: Math.abs(a.x - b.x) / 2 + DOUBT_MARGIN, y: Math.abs(a.y - b.y) / 2 + DOUBT_MARGIN },
});

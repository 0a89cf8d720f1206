import type { Point, Rect } from '../../core/geometry/geometry.ts';

/** What a picker acts on. Places are in frame pixels. */
export interface Stage {
  readonly area: Rect;
  /** Frame pixels for each CSS pixel. */
  readonly scale: number;
  show(region?: Rect): void;
  magnify(point?: Point): void;
  /** Tells that a capture is likely, so that the editor can start loading. */
  begin(): void;
  choose(region: Rect): void;
}

/** One way to choose a region. */
export interface Picker {
  press(point: Point): void;
  move(point: Point): void;
  release(point: Point): void;
  keyDown(event: KeyboardEvent): void;
  keyUp(event: KeyboardEvent): void;
  wheel?(deltaY: number): void;
}

import type { StrokePoint } from '../../core/shapes/shape.ts';

export interface PointerInput {
  readonly point: StrokePoint;
  readonly shift: boolean;
  /** How near counts as a hit, in image pixels. It grows for a finger and when zoomed out. */
  readonly tolerance: number;
}

/**
 * A press in progress. It only ever previews: on release the preview becomes one undo step,
 * and on Escape it is dropped.
 */
export interface Gesture {
  /** Called once the pointer has left the spot where it was pressed. */
  drag?(input: PointerInput): void;
  /** Called on release. */
  finish?(wasDragged: boolean): void;
  /** Called last, however the gesture ended. */
  end?(): void;
}

export interface Tool {
  readonly label: string;
  readonly key: string;
  readonly icon: string;
  press(input: PointerInput): Gesture;
  cursor(input: PointerInput): string;
}

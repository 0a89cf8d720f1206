import type { StrokePoint } from '../../core/shapes/shape.ts';

export interface PointerInput {
  readonly point: StrokePoint;
  readonly shift: boolean;
  /** Whether Ctrl or ⌘ is held. */
  readonly ctrl?: boolean;
  /** The hit tolerance in image pixels. It is larger for touch input and when zoomed out. */
  readonly tolerance: number;
}

/**
 * A pointer gesture in progress. It changes only the preview, which becomes one undo step on release and is
 * discarded on Escape.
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
  readonly isInMenu?: boolean;
  press(input: PointerInput): Gesture;
  cursor(input: PointerInput): string;
  /** Called as the pointer moves with no button down, and with nothing when it leaves the canvas. */
  hover?(input: PointerInput | undefined): void;
  /** Takes the arrow keys. */
  nudge?(dx: number, dy: number): void;
  /** Takes the Enter key. */
  enter?(): void;
}

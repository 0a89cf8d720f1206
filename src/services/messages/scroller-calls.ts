import type { ScrollView } from '../../core/full-page/stitch.ts';
import type { PageGapKind } from '../../core/gaps/gap.ts';
import type { Point } from '../../core/geometry/geometry.ts';

/** Also the name of the port that the worker holds open. When that closes, the page is put back. */
export const SCROLLER_CHANNEL = 'scroller';

export interface ScaledView extends ScrollView {
  /** Device pixels for each CSS pixel. */
  readonly scale: number;
  /** Set once the scroller has met content that it cannot bring into view. */
  readonly gap?: PageGapKind;
  /** True if this screen has rows that were waited for in vain. */
  readonly lacksRows: boolean;
}

export interface ShowRequest {
  readonly place: Point;
  readonly percent: number;
  /** How long Chrome's limit keeps the next shot waiting anyway. The page gets that time to answer the scroll. */
  readonly idleMs: number;
}

export interface Review {
  /** `changed`: the shot is in place, but a later one would be better. `moved`: it is out of place. */
  readonly page: 'still' | 'changed' | 'moved' | 'navigated';
  readonly wasEscaped: boolean;
}

/** What the service worker may ask of the scroller in a tab. */
export interface ScrollerCalls {
  /** Brings a place in the content into view, and answers when that is ready for a shot. */
  show(input: ShowRequest): ScaledView;
  /** The text on the screen that `show` prepared, in device pixels. Ask once the shot is back. */
  read(): unknown;
  /** What has happened since `show` answered. */
  review(): Review;
}

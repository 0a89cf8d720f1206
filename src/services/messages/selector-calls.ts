import type { FrameMode, Intent, OverlayMode } from '../../core/capture/modes.ts';
import type { Rect } from '../../core/geometry/geometry.ts';
import { type Caller, createCaller } from './channel.ts';

export interface OverlayLook {
  readonly mode: OverlayMode;
  /** Whether there is a last region to take again. */
  readonly canRepeat: boolean;
  readonly intent?: Intent;
}

export interface FrameOffer {
  readonly captureId: string;
  /** The frozen tab as a PNG data URL: a page's script cannot reach the store. */
  readonly frame: string;
  readonly mode: FrameMode;
  readonly lastRegion: Rect | null;
  readonly intent?: Intent;
}

/** What the service worker may ask of the selector in a tab. */
export interface SelectorCalls {
  /** Answers once nothing of ours is on screen, or at once with `true` if the overlay is in use. */
  isSelecting(): boolean;
  /** Sent while the tab is being shot, if the overlay is to open. With `earlyLook`, the page is shaded meanwhile. */
  prepare(input: { earlyLook?: OverlayLook }): void;
  /** Sent as soon as the tab has been shot. `select` follows. */
  shade(look: OverlayLook): void;
  /** A frame is spoiled if it shows an early shade, which has left the screen by the time of that answer. */
  select(offer: FrameOffer): 'shown' | 'spoiled';
  /** Cancels the selection. */
  close(): void;
  /** The text in a region of the frame. The answer comes from a page's process, so it must be validated. */
  read(input: { region: Rect }): unknown;
}

export const selectorIn = (tabId: number): Caller<SelectorCalls> => createCaller('selector', tabId);

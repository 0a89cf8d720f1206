import type { FrameMode, Intent } from '../../core/capture/modes.ts';
import type { Rect } from '../../core/geometry/geometry.ts';
import { type Caller, createCaller } from './channel.ts';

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
  /** Whether the overlay is in use. */
  isSelecting(): boolean;
  /** Sent while the tab is being shot, if the overlay is to open. Input is held from then on. */
  prepare(): void;
  select(offer: FrameOffer): void;
  /** Cancels the selection. */
  close(): void;
  /** The text in a region of the frame. The answer comes from a page's process, so it must be validated. */
  read(input: { region: Rect }): unknown;
}

export const selectorIn = (tabId: number): Caller<SelectorCalls> => createCaller('selector', tabId);

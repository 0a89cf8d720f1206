import { type Caller, createCaller } from './channel.ts';

/** Also the name of the port that the worker holds open. When that closes, the bar goes. */
export const SCROLL_BAR_CHANNEL = 'scroll-capture';

export interface BarState {
  /** How much of the window's height the bar may cover, from the top. */
  readonly share: number;
  /** Device pixels for each CSS pixel. */
  readonly scale: number;
  readonly isFinished: boolean;
}

/** What the service worker may ask of the bar that guides a scrolling capture. */
export interface ScrollBarCalls {
  show(message: { text: string; isWarning: boolean }): BarState;
}

export const scrollBarIn = (tabId: number): Caller<ScrollBarCalls> => createCaller(SCROLL_BAR_CHANNEL, tabId);

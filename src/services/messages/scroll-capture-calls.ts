import { type Caller, createCaller } from './channel.ts';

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
  /** Answers true once the bar is off the screen. */
  close(): boolean;
}

export const scrollBarIn = (tabId: number): Caller<ScrollBarCalls> => createCaller('scroll-capture', tabId);

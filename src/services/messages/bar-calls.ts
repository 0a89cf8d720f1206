import type { RecordingState } from '../../core/recording.ts';
import { type Caller, caller } from './channel.ts';

/** What the service worker may ask of the recording bar in a tab. */
export interface BarCalls {
  show(input: { state: RecordingState; takesFocus: boolean }): void;
  /** Hides the bar and the drawings until the next `show`. Answers once they are off the screen. */
  stepAside(): void;
  close(): void;
}

export const callBar = (tabId: number): Caller<BarCalls> => caller('bar', tabId);

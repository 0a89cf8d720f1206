import { caller } from './channel.ts';

/** What the recorder in the offscreen document can be asked while it runs. */
export interface RecorderCalls {
  pause(): void;
  resume(): void;
  /** Before the countdown has ended, this cancels. */
  stop(): void;
  /** From 0 to 1. */
  microphoneLevel(): number;
}

export const callRecorder = caller<RecorderCalls>('recorder');

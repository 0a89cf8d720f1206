import type { Origin } from '../../core/capture/capture.ts';
import type { Quality, RecordingState } from '../../core/recording/recording.ts';
import { type Caller, createCaller } from './channel.ts';

export interface RecordingRequest extends Pick<RecordingState, 'tabId' | 'source'> {
  readonly origin?: Origin;
  readonly usesMicrophone: boolean;
}

/** The offscreen document cannot read the settings, so they come with the request. */
export interface RecordingPlan extends Omit<RecordingRequest, 'usesMicrophone'> {
  readonly quality: Quality;
  /** This is null to record without a microphone. */
  readonly microphoneId: string | null;
}

/** If `microphoneProblem` is set, the recording has not started. */
export interface StartReply {
  readonly microphoneProblem?: string;
}

export type RecordingOutcome =
  { readonly id: string; readonly notice?: string } | { readonly problem: string };

/** What pages and the recorder may ask of the service worker, or tell it. */
export interface RecordingsCalls {
  start(request: RecordingRequest): StartReply;
  /** Turns interrupted recordings into clips, and returns their ids. */
  recover(): string[];
  progressed(state: RecordingState): void;
  ended(input: { outcome: RecordingOutcome; tabId: number }): void;
}

export const callRecordings = createCaller<RecordingsCalls>('recordings');

/** What the recorder in the offscreen document can be asked while it runs. */
export interface RecorderCalls {
  pause(): void;
  resume(): void;
  /** Before the countdown has ended, this cancels. */
  stop(): void;
  /** Returns the current frame as a Base64 JPEG, or undefined while paused. */
  still(): string | undefined;
}

export const callRecorder = createCaller<RecorderCalls>('recorder');

/** What the service worker may ask of the recording bar in a tab. */
export interface BarCalls {
  show(input: { state: RecordingState; takesFocus: boolean }): void;
  /** Hides the bar and the drawings until the next `show`. Answers once they are off the screen. */
  stepAside(): void;
  close(): void;
}

export const callBar = (tabId: number): Caller<BarCalls> => createCaller('bar', tabId);

/**
 * Opens the channel that carries the editor's flattened picture to the recorder. The recorder replies when it
 * is ready for the next one.
 */
export const openCaptureFeed = (): BroadcastChannel => new BroadcastChannel('capture-feed');

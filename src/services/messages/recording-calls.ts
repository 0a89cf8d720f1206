import type { Origin } from '../../core/capture/capture.ts';
import type { Size } from '../../core/geometry/geometry.ts';
import type { Click } from '../../core/recording/clicks.ts';
import type { BarLayout, Quality, RecordingState } from '../../core/recording/recording.ts';
import type { Redacted } from '../../core/redaction/brand.ts';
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
  /** This is null to record without a camera. */
  readonly cameraId: string | null;
}

/** If `microphoneProblem` is set, the recording has not started. */
export interface StartReply {
  readonly microphoneProblem?: string;
}

export type RecordingOutcome = { readonly id: string } | { readonly problem: string };

export interface PickedTab {
  readonly id: number;
  readonly title: string;
}

/** What pages and the recorder may ask of the service worker, or tell it. */
export interface RecordingsCalls {
  start(request: RecordingRequest): StartReply;
  /** Turns interrupted recordings into clips, and returns their ids. */
  recover(): string[];
  /** Has each tab that we can reach show its marker, and returns those markers. */
  showTabMarkers(): number[];
  /** Ends the search for a marker. */
  tabPicked(input: { marker?: number }): PickedTab | undefined;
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
  /** The place is in CSS pixels of the viewport. */
  clicked(click: Click & { viewport: Size }): void;
  /** Returns the current frame as a Base64 JPEG, or undefined while paused. */
  still(): Redacted<string> | undefined;
}

export const callRecorder = createCaller<RecorderCalls>('recorder');

/** What the service worker may ask of the recording bar in a tab. */
export interface BarCalls {
  show(input: { state: RecordingState; takesFocus: boolean; layout: BarLayout }): void;
  close(): void;
  showMarker(input: { marker: number }): void;
  hideMarker(): void;
}

export const callBar = (tabId: number): Caller<BarCalls> => createCaller('bar', tabId);

/**
 * Opens the channel that carries the editor's flattened picture to the recorder. The recorder replies when it
 * is ready for the next one.
 */
export const openCaptureFeed = (): BroadcastChannel => new BroadcastChannel('capture-feed');

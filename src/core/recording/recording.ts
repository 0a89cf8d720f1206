import type { Point } from '../geometry/geometry.ts';

export const COUNTDOWN_SECONDS = 3;

/** The maximum size, frame rate and bit rate of each quality setting. */
export const QUALITIES = {
  '720p': { width: 1280, height: 720, frameRate: 24, bitRate: 2_000_000 },
  '1080p': { width: 1920, height: 1080, frameRate: 30, bitRate: 5_000_000 },
  '4K': { width: 3840, height: 2160, frameRate: 30, bitRate: 14_000_000 },
} as const;

export type Quality = keyof typeof QUALITIES;
export const QUALITY_NAMES = Object.keys(QUALITIES) as Quality[];

export interface RecordingState {
  readonly phase: 'picking' | 'countdown' | 'recording' | 'paused' | 'finishing';
  /** The tab from which the user started the recording. */
  readonly tabId: number;
  /**
   * `display` is what the user chose in Chrome's picker. `capture` is the capture that is open in that tab.
   */
  readonly source: 'display' | 'capture';
  /** The tab that is being recorded, if the user picked one that we can reach. */
  readonly pickedTabId?: number;
  /** When this phase began, by `Date.now()`. */
  readonly since: number;
  /** How much had been recorded when this phase began. */
  readonly recordedMs: number;
  readonly microphone: 'on' | 'off' | 'lost';
}

/** How the user has set up the page's bar. It is kept so that the bar comes back the same after a page loads. */
export interface BarLayout {
  readonly corner?: Point;
  readonly highlightsClicks?: boolean;
}

export const MICROPHONE_LOST = 'The microphone was disconnected, so your voice is no longer being recorded.';

export const elapsedMs = ({ phase, since, recordedMs }: RecordingState, now = Date.now()): number =>
  recordedMs + (phase === 'recording' ? Math.max(0, now - since) : 0);

/** The number to show during the countdown. */
export const countdownLeft = ({ since }: RecordingState, now = Date.now()): number =>
  Math.max(1, COUNTDOWN_SECONDS - Math.floor(Math.max(0, now - since) / 1000));

/** Formats a duration like 0:07, 12:30 or 1:02:03. */
export function formatClock(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const padded = (part: number): string => String(part).padStart(2, '0');
  return `${hours ? `${hours}:${padded(minutes)}` : minutes}:${padded(seconds % 60)}`;
}

/** The badge has room for about four characters. */
export function badgeText(state: RecordingState, now = Date.now()): string {
  const elapsed = elapsedMs(state, now);
  const time = elapsed < 600_000 ? formatClock(elapsed) : `${Math.floor(elapsed / 60_000)}m`;
  const countdown = String(countdownLeft(state, now));
  return { picking: '', countdown, recording: time, paused: 'II', finishing: '…' }[state.phase];
}

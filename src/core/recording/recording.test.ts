import { expect, test } from 'vitest';
import { badgeText, elapsedMs, formatClock, type RecordingState } from './recording.ts';

const state = (phase: RecordingState['phase'], recordedMs = 0): RecordingState => ({
  phase,
  recordedMs,
  since: 1000,
  tabId: 1,
  source: 'display',
  microphone: 'on',
});

test('time passes only while recording', () => {
  expect(elapsedMs(state('recording', 500), 3000)).toBe(2500);
  expect(elapsedMs(state('paused', 500), 3000)).toBe(500);
});

test('the clock shows hours only when there are some', () => {
  expect([7900, 750_000, 3_723_000].map(formatClock)).toEqual(['0:07', '12:30', '1:02:03']);
});

test('the badge counts down, and then shows the time in four characters', () => {
  expect([1000, 2000, 9000].map((now) => badgeText(state('countdown'), now))).toEqual(['3', '2', '1']);
  const times = [599_999, 600_000, 7_200_000].map((recorded) =>
    badgeText(state('recording', recorded), 1000),
  );
  expect(times).toEqual(['9:59', '10m', '120m']);
});

import type { TimeSpan } from '../capture/trim.ts';

/** Loudness is measured over windows of this length. */
export const LEVEL_SECONDS = 0.05;

/** A shorter pause is part of speaking. */
const MIN_SILENCE_SECONDS = 1;
/** This much stays on each side of a sound, for soft consonants and for breath. */
const MARGIN_SECONDS = 0.25;
/** About −50 dBFS. */
const FAINT = 0.003;

/** A little above the room's noise, and well below the loudest sound, so that a quiet microphone loses no words. */
function silenceThreshold(levels: readonly number[]): number {
  const sorted = Float32Array.from(levels).sort();
  const [noise = 0, peak = 0] = [sorted[Math.floor(sorted.length * 0.05)], sorted.at(-1)];
  return Math.min(Math.max(noise * 2.5, Math.min(peak / 50, FAINT)), peak / 4);
}

/** The pauses worth cutting, given the RMS level of each window. Sound that never changes has none. */
export function findSilences(levels: readonly number[]): TimeSpan[] {
  const threshold = silenceThreshold(levels);
  const silences: TimeSpan[] = [];
  let from = 0;
  for (let index = 0; index <= levels.length; index++) {
    if ((levels[index] ?? Infinity) < threshold) continue;
    if ((index - from) * LEVEL_SECONDS >= MIN_SILENCE_SECONDS)
      silences.push({
        start: from === 0 ? 0 : from * LEVEL_SECONDS + MARGIN_SECONDS,
        end: index * LEVEL_SECONDS - (index === levels.length ? 0 : MARGIN_SECONDS),
      });
    from = index + 1;
  }
  return silences;
}

import { clamp } from '../../../core/geometry/geometry.ts';
import { BLOCK_MS } from './pcm.ts';

/** A shorter sound is a click or a knock, not speech. */
const MIN_SPEECH_MS = 250;
const CLOSING_SILENCE_MS = 1800;
const NO_SPEECH_TIMEOUT_MS = 8000;
/**
 * A block counts as speech if it is three times as loud as the background noise. That threshold stays within
 * these bounds.
 */
const THRESHOLD = { least: 0.006, most: 0.05 };

export function speechThreshold(loudness: readonly number[]): number {
  const noiseFloor = loudness.toSorted((a, b) => a - b)[Math.floor(loudness.length / 5)] ?? 0;
  return clamp(3 * noiseFloor, THRESHOLD.least, THRESHOLD.most);
}

/**
 * Decides from the loudness of each block so far whether the user has spoken, and whether they have finished.
 */
export function detectVoiceActivity(loudness: readonly number[]): { hasSpeech: boolean; isOver: boolean } {
  const threshold = speechThreshold(loudness);
  const isVoiced = (block: number): boolean => block > threshold;
  const hasSpeech = loudness.filter(isVoiced).length * BLOCK_MS >= MIN_SPEECH_MS;
  const silenceMs = (loudness.length - 1 - loudness.findLastIndex(isVoiced)) * BLOCK_MS;
  return { hasSpeech, isOver: silenceMs >= (hasSpeech ? CLOSING_SILENCE_MS : NO_SPEECH_TIMEOUT_MS) };
}

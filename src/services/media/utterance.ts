import { clamp } from '../../core/geometry.ts';
import { BLOCK_MS } from './pcm.ts';

/** Less than this is a click or a knock. */
const SHORTEST_SPEECH_MS = 250;
const CLOSING_SILENCE_MS = 1800;
const PATIENCE_MS = 8000;
/** Speech is three times as loud as the room, within these bounds. */
const THRESHOLD = { least: 0.006, most: 0.05 };

/** Judges a recording so far by the loudness of its blocks. */
export function judgeUtterance(loudness: readonly number[]): { hasSpeech: boolean; isOver: boolean } {
  const room = loudness.toSorted((a, b) => a - b)[Math.floor(loudness.length / 5)] ?? 0;
  const threshold = clamp(3 * room, THRESHOLD.least, THRESHOLD.most);
  const isVoiced = (block: number): boolean => block > threshold;
  const hasSpeech = loudness.filter(isVoiced).length * BLOCK_MS >= SHORTEST_SPEECH_MS;
  const silenceMs = (loudness.length - 1 - loudness.findLastIndex(isVoiced)) * BLOCK_MS;
  return { hasSpeech, isOver: silenceMs >= (hasSpeech ? CLOSING_SILENCE_MS : PATIENCE_MS) };
}

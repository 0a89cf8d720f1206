import type { Clip } from '../../../core/capture/capture.ts';
import { LEVEL_SECONDS } from '../../../core/clip/silences.ts';
import { openClip, type Progress } from './frames.ts';
import { keptSound } from './kept-sound.ts';

/** The RMS level of each window of a clip's whole source. */
export async function soundLevels(capture: Clip, { signal, onProgress }: Progress): Promise<number[]> {
  const input = await openClip(capture);
  try {
    const track = await input.getPrimaryAudioTrack();
    if (!track) return [];
    const { duration } = capture.clip;
    const { blocks, sampleRate, numberOfChannels } = await keptSound(track, { start: 0, end: duration });
    const windowLength = LEVEL_SECONDS * sampleRate * numberOfChannels;
    const levels: number[] = [];
    let [energy, count] = [0, 0];
    for await (const block of blocks) {
      signal?.throwIfAborted();
      for (const sample of block) {
        energy += sample * sample;
        if (++count < windowLength) continue;
        levels.push(Math.sqrt(energy / windowLength));
        [energy, count] = [0, count - windowLength];
      }
      onProgress?.((levels.length * LEVEL_SECONDS) / duration);
    }
    // The last window is short, and counts too.
    return count >= 1 ? [...levels, Math.sqrt(energy / count)] : levels;
  } finally {
    input.dispose();
  }
}

import type { SoundFormat } from './time-stretch.ts';

export interface Sound extends SoundFormat {
  /** Interleaved samples, with no gap between one block and the next. */
  readonly blocks: AsyncGenerator<Float32Array>;
}

const CENTRE_GAIN = Math.SQRT1_2;
const SURROUND_GAIN = 0.5;
/** A sum of several sounds is bent from this level on, so that it nears full scale and never clips. */
const KNEE = 0.8;

function limit(value: number): number {
  const excess = Math.abs(value) - KNEE;
  return excess <= 0 ? value : Math.sign(value) * (KNEE + (1 - KNEE) * Math.tanh(excess / (1 - KNEE)));
}

/**
 * Turns interleaved samples into mono or stereo. Every layout begins with left and right, and most go on with the
 * centre. A decoder does not name the other channels, so they all go to both sides, and none can be lost.
 */
export function withChannels(block: Float32Array, from: number, to: number): Float32Array {
  if (from === to) return block;
  const result = new Float32Array((block.length / from) * to);
  for (let read = 0, written = 0; read < block.length; read += from) {
    let shared = 0;
    for (let channel = 2; channel < from; channel++)
      shared += (block[read + channel] ?? 0) * (channel === 2 ? CENTRE_GAIN : SURROUND_GAIN);
    const left = block[read] ?? 0;
    const right = from > 1 ? (block[read + 1] ?? 0) : left;
    if (to === 1) result[written++] = limit((left + right) / 2 + shared);
    else {
      result[written++] = limit(left + shared);
      result[written++] = limit(right + shared);
    }
  }
  return result;
}

/** Reads a sound in another format, whose rate must not be lower. It is silent after its end. */
function readerOf(sound: Sound, { sampleRate, numberOfChannels: channels }: SoundFormat) {
  const step = sound.sampleRate / sampleRate;
  let held = new Float32Array(0);
  let position = 0;
  let hasEnded = false;
  /** Adds the next frames to `mix`, and returns how many there were. */
  return async (mix: Float32Array): Promise<number> => {
    const frames = mix.length / channels;
    while (!hasEnded && held.length / channels < position + frames * step + 1) {
      const { done, value } = await sound.blocks.next();
      hasEnded = done === true;
      if (done) break;
      const block = withChannels(value, sound.numberOfChannels, channels);
      const joined = new Float32Array(held.length + block.length);
      joined.set(held);
      joined.set(block, held.length);
      held = joined;
    }
    let frame = 0;
    for (; frame < frames && position < held.length / channels; frame++, position += step) {
      const before = Math.floor(position);
      for (let channel = 0; channel < channels; channel++) {
        const first = held[before * channels + channel] ?? 0;
        const second = held[(before + 1) * channels + channel] ?? first;
        const at = frame * channels + channel;
        mix[at] = (mix[at] ?? 0) + first + (second - first) * (position - before);
      }
    }
    held = held.subarray(Math.floor(position) * channels);
    position %= 1;
    return frame;
  };
}

/** Plays several sounds at once, at the highest of their rates. */
export function mixSounds(sounds: readonly [Sound, ...Sound[]]): Sound {
  if (sounds.length === 1) return sounds[0];
  const format = {
    sampleRate: Math.max(...sounds.map(({ sampleRate }) => sampleRate)),
    numberOfChannels: Math.min(2, Math.max(...sounds.map(({ numberOfChannels }) => numberOfChannels))),
  };
  async function* blocks(): AsyncGenerator<Float32Array> {
    const readers = sounds.map((sound) => readerOf(sound, format));
    for (;;) {
      const mix = new Float32Array(4096 * format.numberOfChannels);
      const frames = Math.max(...(await Promise.all(readers.map((read) => read(mix)))));
      if (frames === 0) return;
      yield mix.subarray(0, frames * format.numberOfChannels).map(limit);
    }
  }
  return { ...format, blocks: blocks() };
}

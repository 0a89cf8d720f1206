// Changes the speed of sound and keeps its pitch, by waveform-similarity overlap-add (WSOLA). Every grain is placed
// by the clock and not after the one before, so the sound cannot drift from the picture however long it is.

const HOP_SECONDS = 0.015;
/** How far a grain may move to fit the one before. Twice this is the period of the lowest voice. */
const TOLERANCE_SECONDS = 0.008;
/** Grains are compared at about this rate, which holds a voice's pitch and saves most of the work. */
const SEARCH_RATE = 12_000;

export interface SoundFormat {
  readonly sampleRate: number;
  readonly numberOfChannels: number;
}

/** Takes and gives blocks of interleaved samples. It holds one block at a time. */
export async function* timeStretch(
  blocks: AsyncIterable<Float32Array> | Iterable<Float32Array>,
  { sampleRate, numberOfChannels: channels }: SoundFormat,
  speed: number,
): AsyncGenerator<Float32Array> {
  const hop = Math.round(HOP_SECONDS * sampleRate);
  const tolerance = Math.round(TOLERANCE_SECONDS * sampleRate);
  const stride = Math.ceil(sampleRate / SEARCH_RATE);
  let held = new Float32Array();
  // These count frames: the first that is held, those written, and the one that would continue the last grain.
  let [first, written, continuation] = [0, 0, 0];
  const sampleAt = (frame: number, channel: number): number =>
    held[(frame - first) * channels + channel] ?? 0;
  const framesRead = (): number => first + held.length / channels;
  const dueFrame = (): number => Math.round((written + hop) * speed) - hop;

  function similarity(candidate: number): number {
    let [product, energy] = [0, 1e-9];
    for (let at = 0; at < hop; at += stride)
      for (let channel = 0; channel < channels; channel++) {
        const sample = sampleAt(candidate + at, channel);
        product += sample * sampleAt(continuation + at, channel);
        energy += sample * sample;
      }
    return product / Math.sqrt(energy);
  }

  function bestAround(centre: number, reach: number, step: number): number {
    let [best, highest] = [centre, similarity(centre)];
    for (let candidate = Math.max(first, centre - reach); candidate <= centre + reach; candidate += step) {
      const score = similarity(candidate);
      if (score > highest) [best, highest] = [candidate, score];
    }
    return best;
  }

  function crossfadeToNextGrain(length: number): Float32Array {
    const grain = bestAround(bestAround(Math.max(0, dueFrame()), tolerance, stride), stride, 1);
    const mixed = new Float32Array(length * channels);
    for (let at = 0; at < length; at++) {
      const share = (1 - Math.cos((Math.PI * at) / hop)) / 2;
      for (let channel = 0; channel < channels; channel++)
        mixed[at * channels + channel] =
          sampleAt(continuation + at, channel) * (1 - share) + sampleAt(grain + at, channel) * share;
    }
    [written, continuation] = [written + length, grain + hop];
    return mixed;
  }

  for await (const block of blocks) {
    const needed = Math.min(continuation, dueFrame() - tolerance - stride, framesRead());
    const rest = held.subarray(Math.max(0, needed - first) * channels);
    first = Math.max(first, needed);
    held = new Float32Array(rest.length + block.length);
    held.set(rest);
    held.set(block, rest.length);
    while (Math.max(dueFrame() + tolerance + stride, continuation) + hop <= framesRead())
      yield crossfadeToNextGrain(hop);
  }
  const total = Math.round(framesRead() / speed);
  while (written < total) yield crossfadeToNextGrain(Math.min(hop, total - written));
}

// Audio here is 16-bit mono PCM.

/** Speech models expect audio at this sample rate. */
export const MICROPHONE_SAMPLE_RATE = 16_000;
/** The microphone's samples come in blocks of this length. */
export const BLOCK_MS = 50;
export const FULL_SCALE = 2 ** 15;

/** The root mean square, from 0 to 1. */
export const rmsLevel = (samples: Int16Array): number =>
  Math.sqrt(samples.reduce((sum, sample) => sum + sample ** 2, 0) / samples.length) / FULL_SCALE;

/** Joins blocks into one run of samples from -1 to 1. */
export function toFloatSamples(blocks: readonly Int16Array[]): Float32Array<ArrayBuffer> {
  const samples = new Float32Array(blocks.reduce((sum, { length }) => sum + length, 0));
  let index = 0;
  for (const block of blocks) for (const sample of block) samples[index++] = sample / FULL_SCALE;
  return samples;
}

export function encodeWav(blocks: readonly Int16Array<ArrayBuffer>[]): Blob {
  const length = blocks.reduce((sum, { byteLength }) => sum + byteLength, 0);
  const [pcm, channels, bytesPerSample, bits] = [1, 1, 2, 16];
  return new Blob(
    [
      'RIFF',
      Uint32Array.of(36 + length),
      'WAVEfmt ',
      Uint32Array.of(16),
      Uint16Array.of(pcm, channels),
      Uint32Array.of(MICROPHONE_SAMPLE_RATE, MICROPHONE_SAMPLE_RATE * bytesPerSample),
      Uint16Array.of(bytesPerSample, bits),
      'data',
      Uint32Array.of(length),
      ...blocks,
    ],
    { type: 'audio/wav' },
  );
}

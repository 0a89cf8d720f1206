// Sound as 16-bit mono samples.

/** Samples a second from the microphone. */
export const VOICE_RATE = 16_000;
/** The microphone's samples come in blocks of this length. */
export const BLOCK_MS = 50;
export const FULL_SCALE = 2 ** 15;

/** The root mean square, from 0 to 1. */
export const loudnessOf = (samples: Int16Array): number =>
  Math.sqrt(samples.reduce((sum, sample) => sum + sample ** 2, 0) / samples.length) / FULL_SCALE;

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
      Uint32Array.of(VOICE_RATE, VOICE_RATE * bytesPerSample),
      Uint16Array.of(bytesPerSample, bits),
      'data',
      Uint32Array.of(length),
      ...blocks,
    ],
    { type: 'audio/wav' },
  );
}

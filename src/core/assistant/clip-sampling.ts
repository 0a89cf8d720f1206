// Chooses how closely Gemini looks at a clip. Nothing tells a key's tier, so every clip is fitted to a free one.
const FREE_TOKENS_PER_MINUTE = 250_000;
const SPARE_TOKENS = 2000;
const FRAME_TOKENS = { high: 280, low: 70 } as const;
const SOUND_TOKENS_PER_SECOND = 32;
/** Small text needs high resolution, so frames are given up first, until they would be this far apart. */
const MAX_SECONDS_PER_SHARP_FRAME = 10;
/** Sound and text may leave no room at all. A billed key can still take the request then. */
const MAX_SECONDS_PER_FRAME = 60;

export interface ClipLength {
  readonly seconds: number;
  readonly hasSound: boolean;
}

export interface ClipSampling {
  readonly secondsPerFrame: number;
  readonly resolution: keyof typeof FRAME_TOKENS;
}

export function fitClip({ seconds, hasSound }: ClipLength, textTokens: number): ClipSampling {
  const soundTokens = hasSound ? seconds * SOUND_TOKENS_PER_SECOND : 0;
  const room = Math.max(1, FREE_TOKENS_PER_MINUTE - SPARE_TOKENS - textTokens - soundTokens);
  const sampled = (resolution: ClipSampling['resolution']): ClipSampling => ({
    resolution,
    secondsPerFrame: Math.min(
      MAX_SECONDS_PER_FRAME,
      Math.max(1, Math.ceil((seconds * FRAME_TOKENS[resolution]) / room)),
    ),
  });
  const sharp = sampled('high');
  return sharp.secondsPerFrame <= MAX_SECONDS_PER_SHARP_FRAME ? sharp : sampled('low');
}

/** Says what was lowered, such as "one frame every 3 s". Undefined if nothing was. */
export function describeSampling({ secondsPerFrame, resolution }: ClipSampling): string | undefined {
  const rate = secondsPerFrame > 1 ? `one frame every ${secondsPerFrame} s` : 'one frame a second';
  if (resolution === 'low') return `${rate} at low resolution, where small text cannot be read`;
  return secondsPerFrame > 1 ? rate : undefined;
}

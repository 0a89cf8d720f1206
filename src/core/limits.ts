import type { Size } from './geometry/geometry.ts';

export const MAX_IMAGE_PIXELS = 150_000_000;
export const MAX_IMAGE_SIDE = 65_000;
export const MAX_IMAGE_BYTES = 200 * 2 ** 20;
export const MAX_UPLOAD_BYTES = 2 ** 31;
export const MAX_CLIP_BYTES = 2 ** 31;
export const MAX_CLIP_SECONDS = 2 * 60 * 60;
export const MAX_WORDS = 200_000;

/** Names the limit that an image of this size is past, if any. */
export function sizeProblem({ width, height }: Size): string | undefined {
  const size = `${width.toLocaleString('en')} × ${height.toLocaleString('en')} px`;
  if (Math.max(width, height) > MAX_IMAGE_SIDE) return `It is ${size}, and the limit is 65,000 px a side.`;
  if (width * height > MAX_IMAGE_PIXELS) return `It is ${size}, and the limit is 150 megapixels.`;
  return undefined;
}

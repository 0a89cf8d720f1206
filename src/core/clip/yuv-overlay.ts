// Blends marks into a decoded video frame as it is.
import type { Point, Rect, Size } from '../geometry/geometry.ts';

/** Where one component's samples lie in a frame's bytes. */
export interface Plane {
  readonly offset: number;
  /** Bytes from one row to the next. */
  readonly stride: number;
  /** Bytes from one sample to the next, which is 2 where U and V are interleaved. */
  readonly step: number;
}

/** A frame of 8 bits in 4:2:0, with one U and one V sample for each block of 2 × 2 pixels. */
export interface YuvFrame {
  readonly bytes: Uint8Array;
  readonly planes: readonly [y: Plane, u: Plane, v: Plane];
  readonly matrix: YuvMatrix;
  readonly isFullRange: boolean;
}

/** The shares of red and of blue in luma, by the names that WebCodecs gives the standards. */
const MATRICES = { bt709: [0.2126, 0.0722], bt470bg: [0.299, 0.114], smpte170m: [0.299, 0.114] } as const;
export type YuvMatrix = keyof typeof MATRICES;
export const isYuvMatrix = (name: string | null): name is YuvMatrix => name !== null && name in MATRICES;

/** A picture that is mostly transparent. */
export interface Overlay extends Size {
  readonly rgba: Uint8ClampedArray;
  /** The top left pixel of each block that has any ink, as an index into the picture. */
  readonly inkedBlocks: readonly number[];
}

/** The same bytes, seen from a corner with even coordinates. */
export function partOfFrame(frame: YuvFrame, { x, y }: Point): YuvFrame {
  const moved = (plane: Plane, by: number): Plane => ({
    ...plane,
    offset: plane.offset + (y / by) * plane.stride + (x / by) * plane.step,
  });
  const [luma, u, v] = frame.planes;
  return { ...frame, planes: [moved(luma, 1), moved(u, 2), moved(v, 2)] };
}

/** Only the ink in `part` counts, whose corner must have even coordinates. */
export function createOverlay(
  rgba: Uint8ClampedArray,
  { width, height }: Size,
  part: Rect = { x: 0, y: 0, width, height },
): Overlay {
  const pixels = new Uint32Array(rgba.buffer, rgba.byteOffset, width * height);
  const inkedBlocks: number[] = [];
  for (let y = part.y; y < part.y + part.height; y += 2) {
    const below = y + 1 < height ? width : 0;
    for (let x = part.x, at = y * width + x; x < part.x + part.width; x += 2, at += 2) {
      const beside = x + 1 < width ? 1 : 0;
      if (pixels[at] || pixels[at + beside] || pixels[at + below] || pixels[at + below + beside])
        inkedBlocks.push(at);
    }
  }
  return { rgba, width, height, inkedBlocks };
}

/** Changes `frame`, which has the overlay's size. Nothing of it remains under an opaque pixel. */
export function blendOverlay(frame: YuvFrame, { rgba, width, height, inkedBlocks }: Overlay): void {
  const { bytes, planes, matrix, isFullRange } = frame;
  const [yPlane, uPlane, vPlane] = planes;
  const [redShare, blueShare] = MATRICES[matrix];
  const [black, lumaScale, chromaScale] = isFullRange ? [0, 1, 1] : [16, 219 / 255, 224 / 255];
  const [uScale, vScale] = [chromaScale / (2 - 2 * blueShare), chromaScale / (2 - 2 * redShare)];
  // A clamped array rounds what is stored in it.
  const samples = new Uint8ClampedArray(bytes.buffer, bytes.byteOffset, bytes.length);

  for (const block of inkedBlocks) {
    const left = block % width;
    const top = (block - left) / width;
    const right = Math.min(left + 2, width);
    const bottom = Math.min(top + 2, height);
    const weight = 1 / ((right - left) * (bottom - top));
    const uAt = uPlane.offset + (top >> 1) * uPlane.stride + (left >> 1) * uPlane.step;
    const vAt = vPlane.offset + (top >> 1) * vPlane.stride + (left >> 1) * vPlane.step;
    let clear = 1;
    let u = 0;
    let v = 0;
    for (let y = top; y < bottom; y++)
      for (let x = left; x < right; x++) {
        const at = 4 * (y * width + x);
        const red = rgba[at] ?? 0;
        const blue = rgba[at + 2] ?? 0;
        const alpha = (rgba[at + 3] ?? 0) / 255;
        const luma = redShare * red + (1 - redShare - blueShare) * (rgba[at + 1] ?? 0) + blueShare * blue;
        const yAt = yPlane.offset + y * yPlane.stride + x;
        samples[yAt] = (1 - alpha) * (samples[yAt] ?? 0) + alpha * (black + lumaScale * luma);
        clear -= weight * alpha;
        u += weight * alpha * (128 + uScale * (blue - luma));
        v += weight * alpha * (128 + vScale * (red - luma));
      }
    samples[uAt] = clear * (samples[uAt] ?? 0) + u;
    samples[vAt] = clear * (samples[vAt] ?? 0) + v;
  }
}

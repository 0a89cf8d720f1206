import type { Size } from '../../core/geometry/geometry.ts';

export type Context2D = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** Creates a canvas in main memory, where pixels are exact and sizes are not bound by the graphics card. */
export function createContext({ width, height }: Size, alpha = true): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext('2d', { alpha, willReadFrequently: true });
  if (!context)
    throw new Error('There is not enough memory for this picture. Close some tabs and try again.');
  return context;
}

/** Moves a bitmap's pixels to a canvas, and frees it. */
export function toContext(bitmap: ImageBitmap): OffscreenCanvasRenderingContext2D {
  const context = createContext(bitmap);
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  return context;
}

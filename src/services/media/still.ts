import type { Size } from '../../core/geometry.ts';
import { createContext } from '../render/canvas.ts';

const LONGEST_SIDE = 1536;

/** A JPEG in Base64 that is small enough to send every second. The image is read before this returns. */
export async function encodeStill(image: CanvasImageSource, { width, height }: Size): Promise<string> {
  const scale = Math.min(1, LONGEST_SIDE / Math.max(width, height));
  const context = createContext({ width: Math.ceil(width * scale), height: Math.ceil(height * scale) });
  const { canvas } = context;
  context.fillStyle = '#fff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  const jpeg = await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.8 });
  return new Uint8Array(await jpeg.arrayBuffer()).toBase64();
}

import type { Size } from '../../../core/geometry/geometry.ts';
import { toBase64 } from '../../assistant/blob-encoding.ts';
import { createContext } from '../../render/canvas.ts';

const MAX_SIDE = 1536;

/**
 * Encodes a Base64 JPEG that is small enough to send every second. The image is read synchronously, so the
 * caller may close it at once.
 */
export async function encodeStill(image: CanvasImageSource, { width, height }: Size): Promise<string> {
  const scale = Math.min(1, MAX_SIDE / Math.max(width, height));
  const context = createContext({ width: Math.ceil(width * scale), height: Math.ceil(height * scale) });
  const { canvas } = context;
  context.fillStyle = '#fff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  const jpeg = await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.8 });
  return toBase64(jpeg);
}

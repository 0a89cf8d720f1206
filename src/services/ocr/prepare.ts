import { grow, intersection, type Rect, rectFromEdges, rectOfSize } from '../../core/geometry/geometry.ts';
import { createContext } from '../render/canvas.ts';
import { eraseBorders } from './erase-borders.ts';
import { normaliseBackground } from './normalise-background.ts';

/** Tesseract misses text that touches the edge. */
export const BORDER = 16;
const FAINTEST_INK = 225;

function inkBounds({ data, width, height }: ImageData): Rect | undefined {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if ((data[4 * (y * width + x)] ?? 255) > FAINTEST_INK) continue;
      left = Math.min(left, x);
      right = Math.max(right, x + 1);
      top = Math.min(top, y);
      bottom = y + 1;
    }
  }
  return right > left ? rectFromEdges(left, top, right, bottom) : undefined;
}

/** The part of a bitmap that has ink, enlarged and dark on white, or undefined if it is blank. Frees the bitmap. */
export function prepare(
  bitmap: ImageBitmap,
  enlargement: number,
): { image: ImageData; area: Rect } | undefined {
  const small = createContext(bitmap);
  small.fillStyle = '#fff';
  small.fillRect(0, 0, bitmap.width, bitmap.height);
  small.drawImage(bitmap, 0, 0);
  const pixels = small.getImageData(0, 0, bitmap.width, bitmap.height);
  bitmap.close();
  normaliseBackground(pixels);
  eraseBorders(pixels);
  const ink = inkBounds(pixels);
  const area = ink && intersection(grow(ink, 4), rectOfSize(pixels));
  if (!area) return undefined;
  small.putImageData(pixels, 0, 0);

  const [width, height] = [Math.round(area.width * enlargement), Math.round(area.height * enlargement)];
  const large = createContext({ width: width + 2 * BORDER, height: height + 2 * BORDER });
  large.fillStyle = '#fff';
  large.fillRect(0, 0, large.canvas.width, large.canvas.height);
  large.imageSmoothingQuality = 'high';
  large.drawImage(small.canvas, area.x, area.y, area.width, area.height, BORDER, BORDER, width, height);
  const image = large.getImageData(0, 0, large.canvas.width, large.canvas.height);
  // Canvases are freed at once, since the garbage collector lets a long picture's bands pile up.
  small.canvas.height = large.canvas.height = 0;
  return { image, area };
}

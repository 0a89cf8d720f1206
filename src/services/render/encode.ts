import type { SentImage } from '../../core/agent/sent-capture.ts';
import { MAX_SENT_BYTES, MAX_SENT_SIDE } from '../../core/agent/sent-capture.ts';
import { type ExportOptions, FORMATS } from '../../core/export/options.ts';
import type { Rect, Size } from '../../core/geometry/geometry.ts';
import { toBase64 } from '../assistant/blob-encoding.ts';
import type { RedactedPicture } from '../redaction/picture.ts';
import { createContext } from './canvas.ts';

/** Past this, Chrome cuts the picture off without a word. */
const MAX_WEBP_SIDE = 16_383;

/** How much smaller an image for an agent gets each time that it is too heavy. */
const AGENT_SHRINK = 0.8;

function checkFitsWebp({ width, height }: Size): void {
  if (Math.max(width, height) <= MAX_WEBP_SIDE) return;
  const [limit, across, down] = [MAX_WEBP_SIDE, width, height].map((side) => side.toLocaleString('en'));
  throw new Error(
    `WebP holds at most ${limit} px a side, and this picture is ${across} × ${down}. Crop it, or choose PNG, JPEG or PDF.`,
  );
}

/** Fills in transparent pixels on the same canvas, since a second one would double the memory. */
function putOnWhite(canvas: OffscreenCanvas): OffscreenCanvasRenderingContext2D {
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The picture could not be drawn. Close some tabs and try again.');
  context.resetTransform();
  context.globalCompositeOperation = 'destination-over';
  context.fillStyle = '#fff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  return context;
}

/** The flattened picture as a freshly encoded file. For pages only: the worker cannot load the PDF writer. */
export async function encodePicture(
  picture: RedactedPicture,
  { format, quality, paper }: ExportOptions,
): Promise<Blob> {
  if (format === 'webp') checkFitsWebp(picture.area);
  const canvas = picture.flatten();
  try {
    if (format === 'pdf') {
      const { writePdf } = await import('./pdf/write-pdf.ts');
      return await writePdf(putOnWhite(canvas), picture.scale, paper);
    }
    if (format === 'jpeg') putOnWhite(canvas);
    const type = `image/${format}`;
    const blob = await canvas.convertToBlob({ type, quality: quality / 100 });
    // A browser without the encoder gives a PNG instead.
    if (blob.type !== type)
      throw new Error(`This browser cannot write ${FORMATS[format].label}. Choose PNG.`);
    return blob;
  } finally {
    // Frees the pixels now, rather than at the next garbage collection.
    canvas.height = 0;
  }
}

/** PNGs of parts of the picture. The parts are given in the source's pixels. */
export async function encodeTiles(
  { area, flatten }: RedactedPicture,
  tiles: readonly Rect[],
): Promise<Blob[]> {
  const flat = flatten();
  const blobs: Blob[] = [];
  for (const tile of tiles) {
    const context = createContext(tile);
    context.drawImage(flat, area.x - tile.x, area.y - tile.y);
    blobs.push(await context.canvas.convertToBlob());
  }
  flat.height = 0;
  return blobs;
}

/** A JPEG of at most a given width, for places that take many pictures at once. */
export function encodePreview({ area, flatten }: RedactedPicture, widest: number): Promise<Blob> {
  const width = Math.min(widest, area.width);
  const height = Math.max(1, Math.round((area.height * width) / area.width));
  const [flat, context] = [flatten(), createContext({ width, height })];
  context.imageSmoothingQuality = 'high';
  context.drawImage(flat, 0, 0, width, height);
  flat.height = 0;
  return context.canvas.convertToBlob({ type: 'image/jpeg', quality: 0.85 });
}

/** A PNG keeps small text sharp, so a JPEG is used only when that is too heavy, and a smaller size only after that. */
export async function encodeForAgent(
  flat: OffscreenCanvas | ImageBitmap,
  part: Rect,
  label: string,
): Promise<SentImage> {
  for (let scale = Math.min(1, MAX_SENT_SIDE / Math.max(part.width, part.height)); ; scale *= AGENT_SHRINK) {
    const scaled = (side: number): number => Math.max(1, Math.round(side * scale));
    const width = scaled(part.width);
    const height = scaled(part.height);
    const context = createContext({ width, height });
    context.fillStyle = '#fff';
    context.fillRect(0, 0, width, height);
    context.imageSmoothingQuality = 'high';
    context.drawImage(flat, part.x, part.y, part.width, part.height, 0, 0, width, height);
    for (const mimeType of ['image/png', 'image/jpeg'] as const) {
      const file = await context.canvas.convertToBlob({ type: mimeType, quality: 0.85 });
      if (file.size <= MAX_SENT_BYTES) return { label, mimeType, width, height, data: await toBase64(file) };
    }
  }
}

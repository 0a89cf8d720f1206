import {
  concatTransformationMatrix,
  drawObject,
  type PDFDocument,
  type PDFPage,
  type PDFRef,
  popGraphicsState,
  pushGraphicsState,
} from '@cantoo/pdf-lib';
import type { Rect } from '../../../core/geometry/geometry.ts';
import type { Context2D } from '../canvas.ts';
import { deflateRows } from './rows.ts';

const RGB_IMAGE = { Type: 'XObject', Subtype: 'Image', ColorSpace: 'DeviceRGB', BitsPerComponent: 8 };
const MAX_LOSSLESS_BYTES = 400_000;

/** Embeds rows of an opaque canvas losslessly. `embedPng` would decode them again, and hold several copies. */
export async function embedRows(
  pdf: PDFDocument,
  context: Context2D,
  top = 0,
  bottom = context.canvas.height,
): Promise<PDFRef> {
  const entries = { ...RGB_IMAGE, Filter: 'FlateDecode', Width: context.canvas.width, Height: bottom - top };
  return pdf.context.register(pdf.context.stream(await deflateRows(context, top, bottom), entries));
}

/** Embeds an opaque canvas losslessly, or as a JPEG if it is too much like a photograph for that to be small. */
export async function embedCompactly(
  pdf: PDFDocument,
  context: OffscreenCanvasRenderingContext2D,
): Promise<PDFRef> {
  const { width, height } = context.canvas;
  let [bytes, filter] = [await deflateRows(context, 0, height), 'FlateDecode'];
  if (bytes.length > MAX_LOSSLESS_BYTES) {
    const jpeg = await context.canvas.convertToBlob({ type: 'image/jpeg', quality: 0.88 });
    if (jpeg.size < bytes.length) [bytes, filter] = [new Uint8Array(await jpeg.arrayBuffer()), 'DCTDecode'];
  }
  const entries = { ...RGB_IMAGE, Filter: filter, Width: width, Height: height };
  return pdf.context.register(pdf.context.stream(bytes, entries));
}

/** The box is in points, from the page's bottom left corner. */
export function drawImage(page: PDFPage, image: PDFRef, { x, y, width, height }: Rect): void {
  page.pushOperators(
    pushGraphicsState(),
    concatTransformationMatrix(width, 0, 0, height, x, y),
    drawObject(page.node.newXObject('Capture', image)),
    popGraphicsState(),
  );
}

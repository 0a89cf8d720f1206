import {
  concatTransformationMatrix,
  drawObject,
  PDFDocument,
  popGraphicsState,
  pushGraphicsState,
} from '@cantoo/pdf-lib';
import type { Paper } from '../../../core/export/options.ts';
import type { Context2D } from '../canvas.ts';
import { layOutPdf } from './layout.ts';
import { deflateRows, pageEnd } from './rows.ts';

const RGB_IMAGE = {
  Type: 'XObject',
  Subtype: 'Image',
  ColorSpace: 'DeviceRGB',
  BitsPerComponent: 8,
  Filter: 'FlateDecode',
};

/** Each page holds its own rows of an opaque canvas, losslessly. `scale` is its pixels for each CSS pixel. */
export async function writePdf(context: Context2D, scale: number, paper: Paper): Promise<Blob> {
  const { width, height } = context.canvas;
  const layout = layOutPdf({ width, height }, scale, paper);
  const pdf = await PDFDocument.create({ updateMetadata: false });
  for (let top = 0; top < height; ) {
    const bottom = pageEnd(context, top, layout.rowsPerPage);
    // `embedPng` would decode the whole picture again, and hold several copies of it.
    const image = pdf.context.stream(await deflateRows(context, top, bottom), {
      ...RGB_IMAGE,
      Width: width,
      Height: bottom - top,
    });
    const page = pdf.addPage([layout.page.width, layout.page.height]);
    const [across, down] = [width * layout.pointsPerPixel, (bottom - top) * layout.pointsPerPixel];
    page.pushOperators(
      pushGraphicsState(),
      concatTransformationMatrix(across, 0, 0, down, layout.left, layout.page.height - layout.top - down),
      drawObject(page.node.newXObject('Capture', pdf.context.register(image))),
      popGraphicsState(),
    );
    top = bottom;
  }
  return new Blob([(await pdf.save()) as Uint8Array<ArrayBuffer>], { type: 'application/pdf' });
}

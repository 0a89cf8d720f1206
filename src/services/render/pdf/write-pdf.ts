import { PDFDocument } from '@cantoo/pdf-lib';
import type { Paper } from '../../../core/export/options.ts';
import type { Context2D } from '../canvas.ts';
import { drawImage, embedRows } from './images.ts';
import { layOutPdf } from './layout.ts';
import { pageEnd } from './rows.ts';

/** Each page holds its own rows of an opaque canvas, losslessly. `scale` is its pixels for each CSS pixel. */
export async function writePdf(context: Context2D, scale: number, paper: Paper): Promise<Blob> {
  const { width, height } = context.canvas;
  const layout = layOutPdf({ width, height }, scale, paper);
  const pdf = await PDFDocument.create({ updateMetadata: false });
  for (let top = 0; top < height; ) {
    const bottom = pageEnd(context, top, layout.rowsPerPage);
    const image = await embedRows(pdf, context, top, bottom);
    const page = pdf.addPage([layout.page.width, layout.page.height]);
    const size = { width: width * layout.pointsPerPixel, height: (bottom - top) * layout.pointsPerPixel };
    drawImage(page, image, { ...size, x: layout.left, y: layout.page.height - layout.top - size.height });
    top = bottom;
  }
  return new Blob([(await pdf.save()) as Uint8Array<ArrayBuffer>], { type: 'application/pdf' });
}

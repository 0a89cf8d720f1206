import { execFileSync, spawnSync } from 'node:child_process';
import { inflateSync } from 'node:zlib';
import { PDFDocument, PDFName } from '@cantoo/pdf-lib';
import { decodePng } from './pixels.ts';

/** Each page's size in points, and the RGB bytes of the image on it. */
export async function pagesOf(bytes) {
  const pdf = await PDFDocument.load(bytes, { updateMetadata: false });
  return pdf.getPages().map((page) => {
    const image = pdf.context.lookup(page.node.normalizedEntries().XObject.values()[0]);
    return {
      ...page.getSize(),
      rows: image.dict.get(PDFName.of('Height')).asNumber(),
      rgb: () => inflateSync(image.contents),
    };
  });
}

export const hasPoppler = !spawnSync('pdftoppm', ['-v']).error;

export const pdfInfo = (input) => execFileSync('pdfinfo', ['-'], { input, encoding: 'utf8' });

/** The first page as another program draws it, at one pixel for each CSS pixel. */
export const drawnPage = (input) =>
  decodePng(execFileSync('pdftoppm', ['-png', '-r', '96', '-singlefile', '-'], { input, maxBuffer: 1e8 }));

/** The text as another program reads it, without the marks of direction that it adds. */
export const pdfText = (input) =>
  execFileSync('pdftotext', ['-', '-'], { input, encoding: 'utf8' }).replace(/[\u202a-\u202e]/g, '');

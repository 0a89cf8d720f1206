import type { Paper } from '../../../core/export/options.ts';
import type { Size } from '../../../core/geometry/geometry.ts';

// Lengths are in points, 72 to the inch.
const POINTS_PER_CSS_PIXEL = 0.75;
const MIN_SIDE = 3;
const MAX_SIDE = 14_400;
const MARGIN = 28;
export const SHEETS = { a4: { width: 595.28, height: 841.89 }, letter: { width: 612, height: 792 } };

export interface PdfLayout {
  readonly page: Size;
  /** Where the picture starts on each page, from its top left corner. */
  readonly left: number;
  readonly top: number;
  readonly pointsPerPixel: number;
  readonly rowsPerPage: number;
}

function onOnePage({ width, height }: Size, natural: number): PdfLayout {
  const pointsPerPixel = Math.min(natural, MAX_SIDE / Math.max(width, height));
  const side = (pixels: number): number => Math.min(MAX_SIDE, Math.max(MIN_SIDE, pixels * pointsPerPixel));
  return {
    page: { width: side(width), height: side(height) },
    left: 0,
    top: 0,
    pointsPerPixel,
    rowsPerPage: height,
  };
}

function onSheets({ width, height }: Size, natural: number, sheet: Size): PdfLayout {
  const isLandscape = width > height && width * natural > sheet.width - 2 * MARGIN;
  const page = isLandscape ? { width: sheet.height, height: sheet.width } : sheet;
  const room = { width: page.width - 2 * MARGIN, height: page.height - 2 * MARGIN };
  const pointsPerPixel = Math.min(natural, room.width / width, isLandscape ? room.height / height : natural);
  return {
    page,
    left: (page.width - width * pointsPerPixel) / 2,
    top: MARGIN,
    pointsPerPixel,
    rowsPerPage: isLandscape ? height : Math.floor(room.height / pointsPerPixel),
  };
}

/** The picture is as large as it was on screen, unless it must shrink to fit. A wide one takes one sheet, sideways. */
export function layOutPdf(size: Size, scale: number, paper: Paper): PdfLayout {
  const natural = POINTS_PER_CSS_PIXEL / scale;
  return paper === 'fit' ? onOnePage(size, natural) : onSheets(size, natural, SHEETS[paper]);
}

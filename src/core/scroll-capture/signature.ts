import type { Size } from '../geometry/geometry.ts';

/** Each row is hashed in this many columns, so that a sidebar or a scrollbar spoils only its own. */
export const COLUMNS = 160;

export interface Pixels extends Size {
  /** RGBA, row by row. */
  readonly data: Uint8ClampedArray;
}

/** A frame reduced to one hash for each cell. A cell is one pixel high and one column wide. */
export interface Signature extends Size {
  /** The first row that is compared. Our bar may cover those above it. */
  readonly top: number;
  readonly cells: Int32Array;
}

export const columnStart = (column: number, width: number): number => Math.floor((column * width) / COLUMNS);

export const packedPixels = ({ data }: Pixels): Int32Array =>
  new Int32Array(data.buffer, data.byteOffset, data.length / 4);

export function signatureOf(pixels: Pixels, top: number): Signature {
  const { width, height } = pixels;
  const [packed, cells] = [packedPixels(pixels), new Int32Array(COLUMNS * height)];
  for (let y = top; y < height; y++) {
    for (let column = 0, x = 0; column < COLUMNS; column++) {
      let hash = 0;
      for (const end = columnStart(column + 1, width); x < end; x++) {
        hash = Math.imul(hash ^ (packed[y * width + x] ?? 0), 0x9e3779b1);
        hash ^= hash >>> 15;
      }
      cells[y * COLUMNS + column] = hash;
    }
  }
  return { width, height, top, cells };
}

/** Whether a cell differs from the one above it. Only such a cell can tell how far a page has moved. */
export const isEdge = ({ cells, top }: Signature, cell: number): boolean =>
  cell >= (top + 1) * COLUMNS && cells[cell] !== cells[cell - COLUMNS];

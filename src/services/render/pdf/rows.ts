import type { Context2D } from '../canvas.ts';

const PIXELS_AT_A_TIME = 1_000_000;
/** How much of a page may stay empty so as not to cut a line of text. */
const BREAK_SLACK = 0.08;

function packRgb({ data }: ImageData): Uint8Array<ArrayBuffer> {
  const rgb = new Uint8Array((data.length / 4) * 3);
  for (let from = 0, to = 0; from < data.length; from += 4) {
    rgb[to++] = data[from] ?? 0;
    rgb[to++] = data[from + 1] ?? 0;
    rgb[to++] = data[from + 2] ?? 0;
  }
  return rgb;
}

/** Rows as PDF's lossless `FlateDecode` wants them. They are read a band at a time, so there is never a raw copy. */
export async function deflateRows(context: Context2D, top: number, bottom: number): Promise<Uint8Array> {
  const { width } = context.canvas;
  const band = Math.ceil(PIXELS_AT_A_TIME / width);
  const { readable, writable } = new CompressionStream('deflate');
  const deflated = new Response(readable).arrayBuffer();
  const writer = writable.getWriter();
  for (let y = top; y < bottom; y += band) {
    await writer.write(packRgb(context.getImageData(0, y, width, Math.min(band, bottom - y))));
    // Lets the page paint and answer the user.
    await scheduler.yield();
  }
  await writer.close();
  return new Uint8Array(await deflated);
}

/** Where the page that starts at `top` ends: between two equal rows if it can, as they are seldom in a line of text. */
export function pageEnd(context: Context2D, top: number, rowsPerPage: number): number {
  const { width, height } = context.canvas;
  const latest = top + rowsPerPage;
  if (latest >= height) return height;
  const rowAt = (y: number): Uint32Array => new Uint32Array(context.getImageData(0, y, width, 1).data.buffer);
  for (let y = latest; y > latest - rowsPerPage * BREAK_SLACK; y--) {
    const above = rowAt(y - 1);
    if (rowAt(y).every((pixel, x) => pixel === above[x])) return y;
  }
  return latest;
}

import type { Size } from '../../../core/geometry/geometry.ts';
import type { Pane } from '../../../core/scroll-capture/changes.ts';
import { GAP_HEIGHT, type Layout, trimPane } from '../../../core/scroll-capture/layout.ts';
import { packedPixels } from '../../../core/scroll-capture/signature.ts';
import type { ScrollTrack } from '../../../core/scroll-capture/track.ts';
import { type Context2D, createContext, toContext } from '../../../services/render/canvas.ts';

const LINES_SAMPLED = 48;

export async function decodePixels(png: Blob): Promise<ImageData> {
  const context = toContext(await createImageBitmap(png));
  return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
}

/** A sidebar's background is a row that is both common and plain. */
function barestRow(source: Context2D, rows: readonly number[], x: number, width: number): number | undefined {
  const lines = rows.map((y) => ({ y, pixels: packedPixels(source.getImageData(x, y, width, 1)) }));
  const scored = [...Map.groupBy(lines, ({ pixels }) => pixels.join()).values()].map((alike) => ({
    y: alike[0]?.y,
    score: Math.sqrt(alike.length) / new Set(alike[0]?.pixels).size ** 2,
  }));
  return scored.sort((a, b) => b.score - a.score)[0]?.y;
}

/** Shows what lies beside the pane once, from the top frame, and continues its bare background below that. */
async function paintSides(
  context: Context2D,
  track: ScrollTrack<Blob>,
  pane: Pane,
  height: number,
): Promise<void> {
  const [upper, lower] = track.runs.find((run) => run.length > 1) ?? [];
  const first = track.runs[0]?.[0];
  if (!upper || !lower || !first) return;
  const [a, b] = await Promise.all([decodePixels(upper.image), decodePixels(lower.image)]);
  const { left, right, top, bottom } = trimPane(pane, a, b, lower.position - upper.position);
  const source = toContext(await createImageBitmap(first.image));
  const [shown, footer] = [bottom - first.covered, a.height - bottom];
  const rows = Array.from(
    { length: LINES_SAMPLED },
    (_, index) => top + Math.floor(((bottom - top) * index) / LINES_SAMPLED),
  );
  for (const [x, width] of [
    [0, left],
    [right, a.width - right],
  ] as const) {
    if (width <= 0) continue;
    const bareRow = barestRow(source, rows, x, width) ?? top;
    context.drawImage(source.canvas, x, first.covered, width, shown, x, 0, width, shown);
    context.drawImage(source.canvas, x, bareRow, width, 1, x, shown, width, height - footer - shown);
  }
}

function paintGap(context: Context2D, y: number): void {
  for (let x = 0; x < context.canvas.width; x += GAP_HEIGHT) {
    context.fillStyle = (x / GAP_HEIGHT) % 2 ? '#1b1e27' : '#fbbf24';
    context.fillRect(x, y, GAP_HEIGHT, GAP_HEIGHT);
  }
}

/** Decodes one frame at a time, so that memory holds little more than the picture. */
export async function paintPicture(
  track: ScrollTrack<Blob>,
  layout: Layout<Blob>,
  size: Size,
): Promise<Blob> {
  const context = Object.assign(createContext(size, false), { imageSmoothingEnabled: false });
  for (const { image, from, to, height } of layout.slices) {
    const bitmap = await createImageBitmap(image);
    context.drawImage(bitmap, 0, from, size.width, height, 0, to, size.width, height);
    bitmap.close();
  }
  if (track.pane) await paintSides(context, track, track.pane, layout.height);
  for (const y of layout.gaps) paintGap(context, y);
  return context.canvas.convertToBlob();
}

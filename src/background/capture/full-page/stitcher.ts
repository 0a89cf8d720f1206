import { type Filler, layOutSurround, maxContentSize, type Tile } from '../../../core/full-page/stitch.ts';
import { type Rect, rectOfSize, type Size } from '../../../core/geometry/geometry.ts';
import type { PageText } from '../../../core/text/page-text.ts';
import { stitchPageText } from '../../../core/text/transform.ts';
import { type Context2D, createContext, toContext } from '../../../services/render/canvas.ts';
import { withoutInvisibleWords } from '../../../services/render/drop-invisible-words.ts';
import type { Shot } from './walk.ts';

const LINES_SAMPLED = 48;

/** A shot that is being decoded while the next is awaited. */
export interface Piece extends Omit<Shot, 'png' | 'pageText'> {
  readonly bitmap: Promise<ImageBitmap>;
  readonly pageText: Promise<PageText>;
}

/** Only device emulation gives a shot another size than the page measured. */
async function decode(png: Blob, window: Size): Promise<ImageBitmap> {
  const bitmap = await createImageBitmap(png);
  if (Math.abs(bitmap.width - window.width) <= 2) return bitmap;
  const resizing = { resizeWidth: window.width, resizeHeight: window.height, resizeQuality: 'high' } as const;
  return createImageBitmap(bitmap, resizing).finally(() => bitmap.close());
}

export function startDecoding({ png, pageText, ...shot }: Shot): Piece {
  const bitmap = decode(png, shot.view.window);
  const checked = async (): Promise<PageText> =>
    withoutInvisibleWords(pageText, toContext(await createImageBitmap(await bitmap)));
  return { ...shot, bitmap, pageText: checked() };
}

function copy(context: Context2D, source: CanvasImageSource, from: Rect, to: Rect): void {
  context.drawImage(source, from.x, from.y, from.width, from.height, to.x, to.y, to.width, to.height);
}

const place = (context: Context2D, bitmap: ImageBitmap, { from, to }: Tile): void =>
  copy(context, bitmap, from, { ...from, ...to });

/** The commonest line across a sidebar is its bare background, with its borders. */
function commonestLine(bitmap: ImageBitmap, { strip, along }: Filler): Rect {
  const length = along === 'x' ? 'width' : 'height';
  const lines = Array.from({ length: LINES_SAMPLED }, (_, index) => ({
    ...strip,
    [along]: strip[along] + Math.floor((strip[length] * index) / LINES_SAMPLED),
    [length]: 1,
  }));
  const reader = createContext({ ...strip, [length]: 1 });
  const alike = Map.groupBy(lines, (line) => {
    copy(reader, bitmap, line, rectOfSize(line));
    return reader.getImageData(0, 0, line.width, line.height).data.join();
  });
  return [...alike.values()].sort((a, b) => b.length - a.length)[0]?.[0] ?? strip;
}

const createStitchContext = (size: Size): OffscreenCanvasRenderingContext2D =>
  Object.assign(createContext(size, false), { imageSmoothingEnabled: false });

/** The image at the size that the first shot predicts. It is filled while Chrome's rate limit delays the next shot. */
export interface Draft {
  readonly context: OffscreenCanvasRenderingContext2D;
  add(piece: Piece): void;
}

export function startDraft({ view }: Piece): Draft {
  const room = maxContentSize(view);
  const context = createStitchContext(
    layOutSurround(view, { ...room, height: Math.min(room.height, view.content.height) }).size,
  );
  async function add({ bitmap, tile }: Piece): Promise<void> {
    place(context, await bitmap, tile);
    // A canvas defers drawing until it is read, so reading a pixel makes it draw while there is time to spare.
    context.getImageData(0, 0, 1, 1);
  }
  // A decoding error is ignored here, because `stitch` meets it again and reports it.
  return { context, add: (piece) => void add(piece).catch(() => undefined) };
}

/** Joins the tiles, framed by what surrounds the scrolling pane in the first shot, and frees their bitmaps. */
export async function stitch(
  first: Piece,
  rest: readonly Piece[],
  draft: Draft,
): Promise<{ canvas: OffscreenCanvas; pageText: PageText }> {
  const { to, from } = (rest.at(-1) ?? first).tile;
  const taken = { width: maxContentSize(first.view).width, height: to.y + from.height - first.view.port.y };
  const { size, tiles, fillers } = layOutSurround(first.view, taken);
  const { canvas } = draft.context;
  const fitsDraft = canvas.width === size.width && canvas.height === size.height;
  if (!fitsDraft) canvas.height = 0;
  const context = fitsDraft ? draft.context : createStitchContext(size);

  const read = await Promise.all(
    [first, ...rest].map(async ({ tile, pageText }) => ({ tile, pageText: await pageText })),
  );
  const firstBitmap = await first.bitmap;
  for (const tile of tiles) place(context, firstBitmap, tile);
  for (const filler of fillers) copy(context, firstBitmap, commonestLine(firstBitmap, filler), filler.gap);
  for (const piece of [first, ...rest]) {
    const bitmap = await piece.bitmap;
    if (!fitsDraft) place(context, bitmap, piece.tile);
    bitmap.close();
  }
  const firstPageText = await first.pageText;
  const around = tiles.map((tile) => ({ tile, pageText: firstPageText }));
  const isBefore = ({ tile }: { tile: Tile }): boolean => tile.to.y <= first.tile.to.y;
  const shots = [...around.filter(isBefore), ...read, ...around.filter((shot) => !isBefore(shot))];
  return { canvas: context.canvas, pageText: stitchPageText(shots) };
}

import UTIF, { type IFD } from 'utif2';
import { sizeProblem } from '../../core/limits.ts';
import { createContext } from '../../services/render/canvas.ts';

const TAGS = {
  subfile: 254,
  width: 256,
  height: 257,
  compression: 259,
  colours: 262,
  strips: 273,
  orientation: 274,
  samples: 277,
  stripBytes: 279,
  planes: 284,
  tiles: 324,
  tileBytes: 325,
  subImages: 330,
  dngVersion: 50706,
};
/** None, the three fax codings, LZW, both JPEGs, both Deflates and PackBits. */
const COMPRESSIONS = [1, 2, 3, 4, 5, 6, 7, 8, 32946, 32773];
/** White is zero, black is zero, RGB, palette, CMYK and YCbCr. */
const COLOUR_MODELS = [0, 1, 2, 3, 5, 6];
const SENSOR_COLOURS = [32803, 34892];
/** For each orientation from 1 to 8, the matrix that turns the picture upright. */
const TURNS = [
  [1, 0, 0, 1],
  [-1, 0, 0, 1],
  [-1, 0, 0, -1],
  [1, 0, 0, -1],
  [0, 1, 1, 0],
  [0, 1, -1, 0],
  [0, -1, -1, 0],
  [0, -1, 1, 0],
] as const;
const DAMAGED = 'The TIFF is damaged or incomplete. Save or download it again.';

const values = (page: IFD, name: keyof typeof TAGS): number[] =>
  Array.from((page[`t${TAGS[name]}`] ?? []) as number[]);
const tag = (page: IFD, name: keyof typeof TAGS): number | undefined => values(page, name)[0];

function orDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch {
    throw new Error(DAMAGED);
  }
}

/** The decoder paints black or noise for what it cannot read, so that is refused here. */
function problemOf(page: IFD, fileSize: number): string | undefined {
  // Most RAW formats are a TIFF whose first image is only a thumbnail.
  const isRaw = tag(page, 'dngVersion') || (tag(page, 'subfile') === 1 && tag(page, 'subImages'));
  const colours = tag(page, 'colours') ?? 2;
  if (isRaw || SENSOR_COLOURS.includes(colours))
    return 'The editor cannot read camera RAW files. Export it as JPEG or PNG first.';
  const [width, height] = [tag(page, 'width'), tag(page, 'height')];
  if (!width || !height) return DAMAGED;
  const tooLarge = sizeProblem({ width, height });
  if (tooLarge) return tooLarge;
  const isPlanar = tag(page, 'planes') === 2 && (tag(page, 'samples') ?? 1) > 1;
  if (isPlanar || !COMPRESSIONS.includes(tag(page, 'compression') ?? 1) || !COLOUR_MODELS.includes(colours))
    return 'The editor cannot read this TIFF’s compression or colour layout. Export it as JPEG or PNG first.';
  const starts = [...values(page, 'strips'), ...values(page, 'tiles')];
  const lengths = [...values(page, 'stripBytes'), ...values(page, 'tileBytes')];
  const isCut =
    starts.length === 0 || starts.some((start, index) => start + (lengths[index] ?? 0) > fileSize);
  return isCut ? DAMAGED : undefined;
}

/** Decodes a TIFF's first page, upright, after judging it by its tags. */
export async function decodeTiff(file: Blob): Promise<{ image: Blob; pages: number }> {
  const bytes = await file.arrayBuffer();
  const directories = orDamaged(() => UTIF.decode(bytes));
  const [page] = directories;
  if (!page) throw new Error(DAMAGED);
  const problem = problemOf(page, file.size);
  if (problem) throw new Error(problem);
  const pixels = orDamaged(() => {
    UTIF.decodeImage(bytes, page);
    return new ImageData(
      new Uint8ClampedArray(UTIF.toRGBA8(page).buffer as ArrayBuffer),
      page.width,
      page.height,
    );
  });
  const [a, b, c, d] = TURNS[(tag(page, 'orientation') ?? 1) - 1] ?? TURNS[0];
  const size = a ? pixels : { width: pixels.height, height: pixels.width };
  const [context, bitmap] = [createContext(size), await createImageBitmap(pixels)];
  context.setTransform(a, b, c, d, a + c < 0 ? size.width : 0, b + d < 0 ? size.height : 0);
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  const pages = directories.filter((directory) => tag(directory, 'subfile') !== 1).length;
  return { image: await context.canvas.convertToBlob(), pages };
}

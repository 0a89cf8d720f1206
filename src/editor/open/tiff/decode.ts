import UTIF, { type IFD } from 'utif2';
import { sizeProblem } from '../../../core/limits.ts';
import type { TiffSamples } from '../../../core/open/tiff-samples.ts';
import { toRgba } from '../../../core/open/tiff-samples.ts';
import { createContext } from '../../../services/render/canvas.ts';

const TAGS = {
  subfile: 254,
  width: 256,
  height: 257,
  bits: 258,
  compression: 259,
  colours: 262,
  fillOrder: 266,
  strips: 273,
  orientation: 274,
  samples: 277,
  stripBytes: 279,
  planes: 284,
  predictor: 317,
  palette: 320,
  tiles: 324,
  tileBytes: 325,
  subImages: 330,
  inks: 332,
  extraSamples: 338,
  sampleFormat: 339,
  dngVersion: 50706,
};
/** None, the three fax codings, LZW, both JPEGs, both Deflates and PackBits. */
const COMPRESSIONS = [1, 2, 3, 4, 5, 6, 7, 8, 32946, 32773];
const COMPRESSION_NAMES: Partial<Record<number, string>> = {
  34712: 'JPEG 2000 compression',
  34925: 'LZMA compression',
  50000: 'Zstandard compression',
  50001: 'WebP compression',
};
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

/** Names what the decoder would get wrong in this page, if anything. */
function unreadableFeature(page: IFD, bytes: Uint8Array): string | undefined {
  const [bits = 1, ...otherBits] = values(page, 'bits');
  const compression = tag(page, 'compression') ?? 1;
  const colours = tag(page, 'colours') ?? 2;
  const format = tag(page, 'sampleFormat') ?? 1;
  const predictor = tag(page, 'predictor') ?? 1;
  const isJpeg = compression === 6 || compression === 7;
  const start = tag(page, 'strips') ?? tag(page, 'tiles') ?? 0;
  const features = {
    'separate colour planes': tag(page, 'planes') === 2 && (tag(page, 'samples') ?? 1) > 1,
    [COMPRESSION_NAMES[compression] ?? `compression of type ${compression}`]:
      !COMPRESSIONS.includes(compression),
    // The old dialect writes its codes from the lowest bit, so its first code begins with a zero byte.
    'the old dialect of LZW compression':
      compression === 5 && bytes[start] === 0 && (bytes[start + 1] ?? 0) % 2 === 1,
    'Lab colour': [8, 9, 10].includes(colours),
    [`colours of type ${colours}`]: !COLOUR_MODELS.includes(colours),
    'YCbCr colour without JPEG compression': colours === 6 && !isJpeg,
    'JPEG compression in CMYK, with transparency or of more than 8 bits':
      isJpeg && (bits !== 8 || ![1, 3].includes(tag(page, 'samples') ?? 1)),
    'inks other than CMYK': tag(page, 'inks') === 2,
    'channels of different depths': otherBits.some((other) => other !== bits),
    'signed or complex samples': ![1, 3, 4].includes(format),
    [`${bits}-bit floating point`]: format === 3 && ![16, 32, 64].includes(bits),
    [`${bits}-bit samples`]: format !== 3 && bits > 16 && bits !== 32,
    [`${bits}-bit ${format === 3 ? 'floating point' : 'samples'} with a predictor`]:
      predictor > 2 || (predictor === 2 && bits !== 8 && bits !== 16),
    'its bits in reverse order': tag(page, 'fillOrder') === 2 && ![2, 3, 4].includes(compression),
  };
  return Object.entries(features).find(([, isPresent]) => isPresent)?.[0];
}

/** The decoder paints black or noise for what it cannot read, so that is refused here. */
function problemOf(page: IFD, bytes: Uint8Array): string | undefined {
  // Most RAW formats are a TIFF whose first image is only a thumbnail.
  const isRaw = tag(page, 'dngVersion') || (tag(page, 'subfile') === 1 && tag(page, 'subImages'));
  const colours = tag(page, 'colours') ?? 2;
  if (isRaw || SENSOR_COLOURS.includes(colours))
    return 'The editor cannot read camera RAW files. Export it as JPEG or PNG first.';
  const [width, height] = [tag(page, 'width'), tag(page, 'height')];
  if (!width || !height) return DAMAGED;
  const tooLarge = sizeProblem({ width, height });
  if (tooLarge) return tooLarge;
  const feature = unreadableFeature(page, bytes);
  if (feature) return `The editor cannot read a TIFF with ${feature}. Export it as JPEG or PNG first.`;
  const starts = [...values(page, 'strips'), ...values(page, 'tiles')];
  const lengths = [...values(page, 'stripBytes'), ...values(page, 'tileBytes')];
  const isCut =
    starts.length === 0 || starts.some((start, index) => start + (lengths[index] ?? 0) > bytes.length);
  return isCut ? DAMAGED : undefined;
}

function samplesOf(page: IFD, file: ArrayBuffer): TiffSamples {
  const bits = tag(page, 'bits') ?? 1;
  const perPixel = tag(page, 'samples') ?? 1;
  const alpha = tag(page, 'extraSamples');
  return {
    width: page.width,
    height: page.height,
    data: page.data,
    bits,
    perPixel,
    isFloat: tag(page, 'sampleFormat') === 3,
    // The decoder has turned samples of 16 bits round already.
    isLittleEndian: bits === 16 || new Uint8Array(file)[0] === 'I'.charCodeAt(0),
    colours: tag(page, 'colours') ?? (perPixel >= 3 ? 2 : bits === 1 ? 0 : 1),
    alpha: alpha === 0 ? 'none' : alpha === 1 ? 'premultiplied' : 'straight',
    palette: values(page, 'palette'),
  };
}

/** Decodes a TIFF's first page, upright, after judging it by its tags. */
export async function decodeTiff(file: Blob): Promise<{ image: Blob; pages: number }> {
  const bytes = await file.arrayBuffer();
  const directories = orDamaged(() => UTIF.decode(bytes));
  const [page] = directories;
  if (!page) throw new Error(DAMAGED);
  const problem = problemOf(page, new Uint8Array(bytes));
  if (problem) throw new Error(problem);
  const pixels = orDamaged(() => {
    UTIF.decodeImage(bytes, page);
    const isJpeg = [6, 7].includes(tag(page, 'compression') ?? 1);
    const rgba = isJpeg
      ? new Uint8ClampedArray(UTIF.toRGBA8(page).buffer as ArrayBuffer)
      : toRgba(samplesOf(page, bytes));
    return new ImageData(rgba, page.width, page.height);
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

import ExifReader from 'exifreader';

/**
 * The densities that screenshots state, in dots an inch: multiples of 72 on a Mac, and of 96 on Windows. 144 could be
 * either, and is far more often a Mac's. Any other density is meant for print, and says nothing about a screen.
 */
const SCREEN_DENSITIES: Partial<Record<number, number>> = {
  120: 1.25,
  144: 2,
  168: 1.75,
  192: 2,
  216: 3,
  288: 3,
};
const HEADER_BYTES = 2 ** 20;
const INCHES = { metre: 39.37, centimetre: 0.3937 };

function dotsPerInch({ png, exif, jfif }: ExifReader.ExpandedTags): number | undefined {
  if (png?.['Pixel Units']?.value === 1) return Number(png['Pixels Per Unit X']?.value) / INCHES.metre;
  if (exif?.XResolution)
    return Number(exif.XResolution.description) / (exif.ResolutionUnit?.value === 3 ? INCHES.centimetre : 1);
  const unit = jfif?.['Resolution Unit']?.value;
  return unit ? Number(jfif?.XResolution?.value) / (unit === 2 ? INCHES.centimetre : 1) : undefined;
}

/** Image pixels for each CSS pixel, if the file says so: by a name such as `logo@2x.png`, or by its density. */
export async function statedPixelRatio(file: File): Promise<number | undefined> {
  const named = /@([1-4](?:\.\d+)?)x\b/.exec(file.name)?.[1];
  if (named) return Number(named);
  const isTiff = /^(II|MM)/.test(await file.slice(0, 2).text());
  // A TIFF's tags may lie at its end.
  const bytes = await (isTiff ? file : file.slice(0, HEADER_BYTES)).arrayBuffer();
  try {
    return SCREEN_DENSITIES[Math.round(dotsPerInch(ExifReader.load(bytes, { expanded: true })) ?? 0)];
  } catch {
    // The reader refuses formats that have no metadata, such as BMP.
    return undefined;
  }
}

import { MAX_IMAGE_BYTES } from '../../core/limits.ts';
import { convertibleFormat, SNIFFED_BYTES } from '../../core/open/file-format.ts';

/** Turns an SVG or a TIFF into a PNG. Any other file is returned as it is, to be judged when it is imported. */
export async function convertIfNeeded(file: Blob): Promise<{ image: Blob; pages?: number }> {
  if (file.size > MAX_IMAGE_BYTES) return { image: file };
  const format = convertibleFormat(new Uint8Array(await file.slice(0, SNIFFED_BYTES).arrayBuffer()));
  if (format === 'svg') return { image: await (await import('./svg.ts')).rasteriseSvg(file) };
  return format === 'tiff' ? (await import('./tiff/convert-tiff.ts')).convertTiff(file) : { image: file };
}

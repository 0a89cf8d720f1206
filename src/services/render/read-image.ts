import { type ImageMeta, imageMeta } from 'image-meta';
import type { Size } from '../../core/geometry/geometry.ts';
import { MAX_IMAGE_BYTES, sizeProblem } from '../../core/limits.ts';
import { refusalOf, SNIFFED_BYTES } from '../../core/open/file-format.ts';

const MEDIA_TYPES: Partial<Record<string, string>> = {
  png: 'image/png',
  jpg: 'image/jpeg',
  webp: 'image/webp',
  gif: 'image/gif',
  bmp: 'image/bmp',
  avif: 'image/avif',
};
const USUAL_HEADER_BYTES = 2 ** 20;
const DAMAGED = 'The file is damaged or incomplete. Save or download it again.';

async function readHeader(file: Blob): Promise<ImageMeta | undefined> {
  // Metadata can push a JPEG's size far into the file.
  for (const part of [file.slice(0, USUAL_HEADER_BYTES), file]) {
    const bytes = new Uint8Array(await part.arrayBuffer());
    try {
      return imageMeta(bytes);
    } catch {
      // The size is not in this part, or the format is not one that the parser knows.
    }
  }
  return undefined;
}

function judge(header: ImageMeta | undefined): string {
  const type = MEDIA_TYPES[header?.type ?? ''];
  if (!header || !type)
    throw new Error('It is not a PNG, JPEG, WebP, GIF, BMP, AVIF, SVG or TIFF image, or it is damaged.');
  const problem = sizeProblem(header);
  if (problem) throw new Error(problem);
  return type;
}

/** Judges a file by its content, and against the limits before decoding it. The size is after any EXIF turn. */
export async function readImage(file: Blob): Promise<Size & { blob: Blob }> {
  if (file.size === 0) throw new Error('The file is empty.');
  const refusal = refusalOf(new Uint8Array(await file.slice(0, SNIFFED_BYTES).arrayBuffer()));
  if (refusal) throw new Error(refusal);
  if (file.size > MAX_IMAGE_BYTES) throw new Error('The file is larger than the limit of 200 MB.');
  const type = judge(await readHeader(file));
  // The bytes are copied, because a file on disk may change or be deleted.
  const blob = new Blob([await file.arrayBuffer()], { type });
  const bitmap = await createImageBitmap(blob).catch(() => undefined);
  if (!bitmap) throw new Error(DAMAGED);
  const { width, height } = bitmap;
  bitmap.close();
  return { blob, width, height };
}

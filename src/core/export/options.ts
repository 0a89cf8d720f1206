import * as v from 'valibot';

export const MIN_QUALITY = 10;

export const ExportOptionsSchema = v.object({
  format: v.picklist(['png', 'jpeg', 'webp', 'pdf']),
  /** In percent, for the formats that have one. */
  quality: v.pipe(v.number(), v.minValue(MIN_QUALITY), v.maxValue(100)),
  /** For PDF. `fit` is one page in the picture's own shape. */
  paper: v.picklist(['fit', 'a4', 'letter']),
});

export type ExportOptions = Readonly<v.InferOutput<typeof ExportOptionsSchema>>;
export type Format = ExportOptions['format'];
export type Paper = ExportOptions['paper'];

export const DEFAULT_EXPORT_OPTIONS: ExportOptions = { format: 'png', quality: 90, paper: 'fit' };

export const FORMATS: Readonly<Record<Format, { label: string; extension: string; hasQuality: boolean }>> = {
  png: { label: 'PNG', extension: 'png', hasQuality: false },
  jpeg: { label: 'JPEG', extension: 'jpg', hasQuality: true },
  webp: { label: 'WebP', extension: 'webp', hasQuality: true },
  pdf: { label: 'PDF', extension: 'pdf', hasQuality: false },
};

export const CLIP_FORMATS = { webm: 'WebM', mp4: 'MP4', gif: 'GIF' } as const;
export type ClipFormat = keyof typeof CLIP_FORMATS;

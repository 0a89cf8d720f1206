import * as v from 'valibot';
import { FiniteSchema, RectSchema } from '../geometry/schemas.ts';

export const LAYOUTS = { 'Side by Side': 'row', Stacked: 'column', Grid: 'grid' } as const;
export const FILLS = { Light: 'light', Dark: 'dark', None: 'none' } as const;
export const MAX_GAP = 120;
export const MAX_LABEL_LENGTH = 60;

const StyleSchema = v.object({
  layout: v.picklist(Object.values(LAYOUTS)),
  /** In CSS pixels. */
  gap: v.pipe(FiniteSchema, v.minValue(0), v.maxValue(MAX_GAP)),
  /** What shows between the parts. */
  fill: v.picklist(Object.values(FILLS)),
});

/** It lists where each part lies in the source image, so no second copy of any picture is kept. */
export const ArrangementSchema = v.object({
  ...StyleSchema.entries,
  parts: v.array(v.object({ box: RectSchema, label: v.pipe(v.string(), v.maxLength(MAX_LABEL_LENGTH)) })),
});

export type ArrangementStyle = v.InferOutput<typeof StyleSchema>;
export type Arrangement = v.InferOutput<typeof ArrangementSchema>;
export type Part = Arrangement['parts'][number];

export const DEFAULT_ARRANGEMENT: ArrangementStyle = { layout: 'row', gap: 24, fill: 'light' };

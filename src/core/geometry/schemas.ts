import * as v from 'valibot';

export const FiniteSchema = v.pipe(v.number(), v.finite());
export const TrimSchema = v.object({ start: FiniteSchema, end: FiniteSchema, isMuted: v.boolean() });
export const RectSchema = v.object({
  x: FiniteSchema,
  y: FiniteSchema,
  width: v.pipe(FiniteSchema, v.minValue(0)),
  height: v.pipe(FiniteSchema, v.minValue(0)),
});

import * as v from 'valibot';
import { MAX_SPEED, MIN_SPEED } from '../capture/trim.ts';

export const FiniteSchema = v.pipe(v.number(), v.finite());
export const TrimSchema = v.object({
  start: FiniteSchema,
  end: FiniteSchema,
  isMuted: v.boolean(),
  cuts: v.optional(v.pipe(v.array(v.object({ start: FiniteSchema, end: FiniteSchema })), v.readonly())),
  speed: v.optional(v.pipe(v.number(), v.minValue(MIN_SPEED), v.maxValue(MAX_SPEED))),
});
export const RectSchema = v.object({
  x: FiniteSchema,
  y: FiniteSchema,
  width: v.pipe(FiniteSchema, v.minValue(0)),
  height: v.pipe(FiniteSchema, v.minValue(0)),
});

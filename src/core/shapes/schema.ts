import * as v from 'valibot';
import { FiniteSchema, RectSchema } from '../geometry/schemas.ts';
import { SHAPE_KINDS } from './registry.ts';
import { BLUR_LOOKS, type Shape } from './shape.ts';

const PointSchema = v.object({ x: FiniteSchema, y: FiniteSchema, pressure: v.optional(FiniteSchema) });

export const StyleSchema = v.object({
  colour: v.pipe(v.string(), v.hexColor()),
  width: FiniteSchema,
  filled: v.boolean(),
  textSize: FiniteSchema,
  look: v.picklist(BLUR_LOOKS),
});

const WaypointSchema = v.object({
  seconds: FiniteSchema,
  x: FiniteSchema,
  y: FiniteSchema,
  margin: v.optional(v.object({ x: FiniteSchema, y: FiniteSchema })),
});

const TimingSchema = v.object({
  start: FiniteSchema,
  end: FiniteSchema,
  path: v.optional(v.array(WaypointSchema)),
});

export const ShapeSchema: v.GenericSchema<unknown, Shape> = v.object({
  id: v.string(),
  kind: v.picklist([...SHAPE_KINDS.keys()]),
  points: v.tupleWithRest([PointSchema], PointSchema),
  style: StyleSchema,
  text: v.optional(v.string()),
  target: v.optional(RectSchema),
  scale: v.optional(v.pipe(FiniteSchema, v.gtValue(0))),
  pixelRatio: v.optional(v.pipe(FiniteSchema, v.gtValue(0))),
  rotation: v.optional(FiniteSchema),
  timing: v.optional(TimingSchema),
});

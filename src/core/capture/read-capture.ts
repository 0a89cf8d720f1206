import * as v from 'valibot';
import { BackgroundSchema } from '../backdrop/background.ts';
import { ArrangementSchema } from '../combine/arrangement.ts';
import { FiniteSchema, RectSchema, TrimSchema } from '../geometry/schemas.ts';
import { BubbleSchema } from '../recording/bubble.ts';
import { ClickSchema } from '../recording/clicks.ts';
import { ShapeSchema } from '../shapes/schema.ts';
import { CAPTURE_VERSION, type Capture } from './capture.ts';

const PositiveSchema = v.pipe(FiniteSchema, v.gtValue(0));

const CaptureSchema: v.GenericSchema<unknown, Capture> = v.object({
  version: v.literal(CAPTURE_VERSION),
  id: v.string(),
  createdAt: FiniteSchema,
  revision: FiniteSchema,
  source: v.object({ id: v.string(), width: PositiveSchema, height: PositiveSchema, scale: PositiveSchema }),
  origin: v.object({ title: v.string(), url: v.string(), isRecordedTab: v.optional(v.boolean()) }),
  crop: v.nullable(RectSchema),
  shapes: v.array(ShapeSchema),
  clip: v.optional(
    v.object({
      duration: PositiveSchema,
      hasSound: v.boolean(),
      cameraSeconds: v.optional(PositiveSchema),
      clicks: v.optional(v.array(ClickSchema)),
    }),
  ),
  arrangement: v.optional(ArrangementSchema),
  hasSteps: v.optional(v.literal(true)),
  background: v.nullish(BackgroundSchema),
  bubble: v.nullish(BubbleSchema),
  trim: v.nullish(TrimSchema),
  zooms: v.nullish(
    v.array(v.object({ id: v.string(), start: FiniteSchema, end: FiniteSchema, area: RectSchema })),
  ),
});

export const isCapture = (record: unknown): record is Capture => v.is(CaptureSchema, record);

const NewerSchema = v.object({ version: v.pipe(v.number(), v.gtValue(CAPTURE_VERSION)) });

/** The one way from a stored record to a capture. A later format version adds its migration here. */
export function readCapture(record: unknown): Capture {
  if (v.is(NewerSchema, record)) {
    throw new Error('A newer version of the extension saved this capture. Update the extension to open it.');
  }
  const result = v.safeParse(CaptureSchema, record);
  if (result.success) return result.output;
  const field = v.getDotPath(result.issues[0]) ?? 'record';
  throw new Error(`This capture is damaged (${field}) and cannot be opened. It has been kept as it is.`);
}

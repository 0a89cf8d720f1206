import * as v from 'valibot';
import { BackgroundSchema } from '../backdrop/background.ts';
import { ArrangementSchema } from '../combine/arrangement.ts';
import { GapSchema } from '../gaps/gap.ts';
import { FiniteSchema, RectSchema, TrimSchema } from '../geometry/schemas.ts';
import { BubbleSchema } from '../recording/bubble.ts';
import { ClickSchema } from '../recording/clicks.ts';
import { ShapeSchema } from '../shapes/schema.ts';
import type { Item } from './capture.ts';
import { CAPTURE_VERSION, type Capture } from './capture.ts';

const PositiveSchema = v.pipe(FiniteSchema, v.gtValue(0));

const ITEM_FIELDS = {
  version: v.literal(CAPTURE_VERSION),
  id: v.string(),
  createdAt: FiniteSchema,
  revision: FiniteSchema,
  origin: v.object({ title: v.string(), url: v.string(), isRecordedTab: v.optional(v.boolean()) }),
  gaps: v.optional(v.array(GapSchema)),
};

const CAPTURE_FIELDS = {
  ...ITEM_FIELDS,
  source: v.object({ id: v.string(), width: PositiveSchema, height: PositiveSchema, scale: PositiveSchema }),
  crop: v.nullable(RectSchema),
  shapes: v.array(ShapeSchema),
  background: v.nullish(BackgroundSchema),
  pixelRatio: v.nullish(PositiveSchema),
};

const ItemSchema: v.GenericSchema<unknown, Item> = v.variant('kind', [
  v.object({ ...CAPTURE_FIELDS, kind: v.literal('picture'), arrangement: v.optional(ArrangementSchema) }),
  v.object({
    ...CAPTURE_FIELDS,
    kind: v.literal('clip'),
    clip: v.object({
      duration: PositiveSchema,
      hasSound: v.boolean(),
      cameraSeconds: v.optional(PositiveSchema),
      clicks: v.optional(v.array(ClickSchema)),
    }),
    bubble: v.nullish(BubbleSchema),
    trim: v.nullish(TrimSchema),
    zooms: v.nullish(
      v.array(v.object({ id: v.string(), start: FiniteSchema, end: FiniteSchema, area: RectSchema })),
    ),
  }),
  v.object({ ...ITEM_FIELDS, kind: v.literal('steps') }),
]);

/** A stored record does not name its kind. A clip has the field `clip`, and a set of steps has `hasSteps`. */
function withKind(record: unknown): object {
  const fields: { clip?: unknown; hasSteps?: unknown } = Object(record);
  return { ...fields, kind: fields.hasSteps ? 'steps' : fields.clip ? 'clip' : 'picture' };
}

/** The stored form of an item. Version 1 of the record requires a source and marks even of a set of steps. */
export function toRecord({ kind, ...fields }: Item): object {
  if (kind !== 'steps') return fields;
  const source = { id: fields.id, width: 1280, height: 800, scale: 1 };
  return { ...fields, hasSteps: true, source, crop: null, shapes: [] };
}

export const isReadable = (record: unknown): boolean => v.is(ItemSchema, withKind(record));

const NewerSchema = v.object({ version: v.pipe(v.number(), v.gtValue(CAPTURE_VERSION)) });

/** The one way from a stored record to an item. A later format version adds its migration here. */
export function readItem(record: unknown): Item {
  if (v.is(NewerSchema, record)) {
    throw new Error('A newer version of the extension saved this capture. Update the extension to open it.');
  }
  const result = v.safeParse(ItemSchema, withKind(record));
  if (result.success) return result.output;
  const field = v.getDotPath(result.issues[0]) ?? 'record';
  throw new Error(`This capture is damaged (${field}) and cannot be opened. It has been kept as it is.`);
}

/** Reads a record that has to be a picture or a clip. */
export function readCapture(record: unknown): Capture {
  const item = readItem(record);
  if (item.kind === 'steps') throw new Error('A set of steps has no picture of its own.');
  return item;
}

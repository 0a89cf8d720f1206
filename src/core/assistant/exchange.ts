import * as v from 'valibot';
import { RectSchema, TrimSchema } from '../geometry/schemas.ts';

export const ExchangeSchema = v.object({
  id: v.string(),
  /** The name of the mode that it was asked in. */
  mode: v.string(),
  question: v.string(),
  answer: v.string(),
  state: v.picklist(['answering', 'answered', 'stopped', 'failed']),
  failure: v.optional(
    v.object({ message: v.string(), remedy: v.picklist(['retry', 'settings', 'rephrase']) }),
  ),
  /** Such as that a template stood in for the model. */
  note: v.optional(v.string()),
  exposure: v.object({
    sourceId: v.optional(v.string()),
    area: RectSchema,
    covered: v.pipe(v.array(RectSchema), v.readonly()),
    hasAddress: v.optional(v.literal(true)),
    inked: v.optional(v.pipe(v.array(RectSchema), v.readonly())),
    timed: v.optional(v.pipe(v.array(v.string()), v.readonly())),
    trim: v.optional(TrimSchema),
  }),
});

/** A question and its answer. */
export type Exchange = Readonly<v.InferOutput<typeof ExchangeSchema>>;

export const WITHHELD = '(This answer is left out: part of the capture has been hidden since.)';

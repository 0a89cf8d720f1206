import * as v from 'valibot';
import { FiniteSchema } from '../geometry/schemas.ts';
import type { Transcript } from './transcript.ts';

const SPAN = { start: FiniteSchema, end: FiniteSchema };
const SPEECH = { ...SPAN, text: v.nullable(v.string()) };

const WordChangeSchema = v.object({
  from: v.array(v.string()),
  to: v.array(v.string()),
  before: v.optional(v.string()),
  after: v.optional(v.string()),
});

const LineSchema = v.object({
  ...SPEECH,
  excerpts: v.optional(v.array(v.object(SPEECH))),
  voiced: v.optional(v.array(v.object(SPAN))),
  corrections: v.optional(
    v.array(v.object({ ...SPAN, text: v.string(), changes: v.array(WordChangeSchema) })),
  ),
});

export const TranscriptSchema: v.GenericSchema<unknown, Transcript> = v.object({
  lines: v.array(LineSchema),
  heardUntil: FiniteSchema,
});

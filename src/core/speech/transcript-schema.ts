import * as v from 'valibot';
import { FiniteSchema } from '../geometry/schemas.ts';

const SPEECH = { start: FiniteSchema, end: FiniteSchema, text: v.nullable(v.string()) };

export const TranscriptSchema = v.object({
  lines: v.array(v.object({ ...SPEECH, excerpts: v.optional(v.array(v.object(SPEECH))) })),
  heardUntil: FiniteSchema,
});

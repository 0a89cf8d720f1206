import * as v from 'valibot';
import { FiniteSchema } from '../geometry/schemas.ts';
import type { Transcript } from './transcript.ts';

const SPEECH = { start: FiniteSchema, end: FiniteSchema, text: v.nullable(v.string()) };

export const TranscriptSchema: v.GenericSchema<Transcript> = v.object({
  lines: v.array(v.object({ ...SPEECH, excerpts: v.optional(v.array(v.object(SPEECH))) })),
  heardUntil: FiniteSchema,
});

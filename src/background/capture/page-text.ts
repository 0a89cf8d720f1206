import * as v from 'valibot';
import { ifAnswered } from '../../core/async/sleep.ts';
import type { Reading } from '../../core/text/page-text.ts';
import { ReadingSchema } from '../../core/text/page-text-schema.ts';

const TIMEOUT_MS = 8000;

/** Validates the text that a page sent. If it is invalid or late, this gives nothing and OCR reads the picture. */
export const checkedReading = (answer: Promise<unknown>): Promise<Reading | undefined> =>
  ifAnswered(
    TIMEOUT_MS,
    answer.then((reading) => v.parse(ReadingSchema, reading)),
  );

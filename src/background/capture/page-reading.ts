import * as v from 'valibot';
import { ifAnswered } from '../../core/sleep.ts';
import type { Reading } from '../../core/text/reading.ts';
import { ReadingSchema } from '../../core/text/reading-schema.ts';

const PATIENCE_MS = 8000;

/** A page's account of its text. If there is none to be had, OCR will read the picture instead. */
export const checkedReading = (answer: Promise<unknown>): Promise<Reading | undefined> =>
  ifAnswered(
    PATIENCE_MS,
    answer.then((reading) => v.parse(ReadingSchema, reading)),
  );

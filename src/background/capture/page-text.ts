import * as v from 'valibot';
import { resultOrUndefined } from '../../core/async/sleep.ts';
import type { PageText } from '../../core/text/page-text.ts';
import { PageTextSchema } from '../../core/text/page-text-schema.ts';

const TIMEOUT_MS = 8000;

/** Validates the text that a page sent. If it is invalid or late, this gives nothing and OCR reads the picture. */
export const validatedPageText = (answer: Promise<unknown>): Promise<PageText | undefined> =>
  resultOrUndefined(
    TIMEOUT_MS,
    answer.then((pageText) => v.parse(PageTextSchema, pageText)),
  );

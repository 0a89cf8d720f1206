import * as v from 'valibot';
import { RectSchema } from '../geometry/schemas.ts';
import type { PageText } from './page-text.ts';

const LONGEST_TEXT = 2000;
const ShortTextSchema = v.pipe(v.string(), v.maxLength(LONGEST_TEXT));

/** For page text that comes from outside: from a page's process, or from a backup file. */
export const PageTextSchema: v.GenericSchema<unknown, PageText> = v.object({
  fragments: v.array(
    v.object({
      ...RectSchema.entries,
      text: ShortTextSchema,
      lead: v.optional(ShortTextSchema),
      isCut: v.optional(v.boolean()),
      isGuessed: v.optional(v.boolean()),
    }),
  ),
  burntTerms: v.optional(v.array(ShortTextSchema)),
  unread: v.array(RectSchema),
  elements: v.optional(
    v.array(v.object({ ...RectSchema.entries, selector: ShortTextSchema, styles: ShortTextSchema })),
  ),
  page: v.optional(
    v.object({
      viewport: ShortTextSchema,
      failedRequests: v.pipe(
        v.array(v.object({ url: ShortTextSchema, status: v.number() })),
        v.maxLength(100),
      ),
    }),
  ),
});

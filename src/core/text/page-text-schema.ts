import * as v from 'valibot';
import { RectSchema } from '../geometry/schemas.ts';
import { LANGUAGE_SETTINGS } from './languages.ts';
import { FIELD_KINDS, type PageText } from './page-text.ts';

const MAX_TEXT_LENGTH = 2000;
const ShortTextSchema = v.pipe(v.string(), v.maxLength(MAX_TEXT_LENGTH));

/** For page text that comes from outside: from a page's process, or from a backup file. */
export const PageTextSchema: v.GenericSchema<unknown, PageText> = v.object({
  fragments: v.array(
    v.object({
      ...RectSchema.entries,
      text: ShortTextSchema,
      lead: v.optional(ShortTextSchema),
      isCut: v.optional(v.boolean()),
      isGuessed: v.optional(v.boolean()),
      field: v.optional(v.object({ kind: v.picklist(FIELD_KINDS), id: v.number() })),
      isUnsure: v.optional(v.boolean()),
      documentPosition: v.optional(v.string()),
      shownShare: v.optional(v.number()),
    }),
  ),
  burntTerms: v.optional(v.array(ShortTextSchema)),
  hidesUnread: v.optional(v.boolean()),
  unread: v.array(RectSchema),
  ocr: v.optional(v.object({ language: v.picklist(LANGUAGE_SETTINGS), areas: v.array(RectSchema) })),
  elements: v.optional(
    v.array(v.object({ ...RectSchema.entries, selector: ShortTextSchema, styles: ShortTextSchema })),
  ),
  page: v.optional(
    v.object({
      viewport: ShortTextSchema,
      language: v.optional(ShortTextSchema),
      failedRequests: v.pipe(
        v.array(v.object({ url: ShortTextSchema, status: v.number() })),
        v.maxLength(100),
      ),
    }),
  ),
});

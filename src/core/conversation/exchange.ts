import * as v from 'valibot';
import type { Capture } from '../capture.ts';
import { RectSchema, TrimSchema } from '../geometry-schemas.ts';
import { maskTerms, termsHiddenIn } from '../text/hidden-terms.ts';
import type { Reading } from '../text/reading.ts';
import { exposureOf, hidesMore } from './exposure.ts';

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
    trim: v.optional(TrimSchema),
  }),
});

/** A question and its answer. */
export type Exchange = Readonly<v.InferOutput<typeof ExchangeSchema>>;

export const WITHHELD = '(This answer is left out: part of the capture has been hidden since.)';

/** An answer may quote whatever the model saw. */
export const isWithheld = (capture: Capture, { answer, exposure }: Exchange): boolean =>
  answer === WITHHELD || hidesMore(exposureOf(capture), exposure);

/** The one way out for a conversation: to a follow-up, a file or the search. */
export function visibleExchanges(
  capture: Capture,
  reading: Reading,
  exchanges: readonly Exchange[],
): Exchange[] {
  let hidden: Set<string> | undefined;
  return exchanges.map((exchange) => {
    if (!isWithheld(capture, exchange)) return exchange;
    hidden ??= termsHiddenIn(capture, reading);
    return {
      ...exchange,
      question: maskTerms(exchange.question, hidden),
      answer: exchange.answer && WITHHELD,
    };
  });
}

export const conversationMarkdown = (
  capture: Capture,
  reading: Reading,
  exchanges: readonly Exchange[],
): string =>
  visibleExchanges(capture, reading, exchanges)
    .map(({ question, answer }) => `${question.replace(/^/gm, '> ')}\n\n${answer || '(No answer.)'}\n`)
    .join('\n---\n\n');

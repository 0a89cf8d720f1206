import { CREDENTIAL_RULES } from './credentials.ts';
import { KEY_RULES } from './keys.ts';
import { MISREAD_RULES, respelt } from './misread.ts';
import { type OwnSecrets, ownSpans } from './own.ts';
import { PERSONAL_RULES } from './personal.ts';
import { type Span, spansBy } from './rule.ts';

const RULES = [...KEY_RULES, ...CREDENTIAL_RULES, ...PERSONAL_RULES];

/** Typographic spaces and hyphens become plain ones, and every place in the text stays. */
const plain = (text: string): string =>
  text.replace(/[^\S\n\t]/g, ' ').replace(/[\u2010-\u2013\u2212]/g, '-');

/** Spans that overlap are one secret, of the kind that was found first. */
export function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: (Span & { rank: number })[] = [];
  for (const span of spans.map((found, rank) => ({ ...found, rank })).sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (!last || last.end <= span.start) merged.push(span);
    else
      merged.splice(-1, 1, {
        ...(last.rank < span.rank ? last : span),
        start: last.start,
        end: Math.max(last.end, span.end),
      });
  }
  return merged.map(({ kind, start, end }) => ({ kind, start, end }));
}

export function findSecrets(text: string, own: OwnSecrets): Span[] {
  const searched = plain(text);
  return mergeSpans([...RULES.flatMap((rule) => spansBy(rule, searched)), ...ownSpans(own, searched)]);
}

/** More of them, for text that came from OCR. */
export function findMisreadSecrets(text: string): Span[] {
  const searched = respelt(plain(text));
  return [...PERSONAL_RULES, ...MISREAD_RULES].flatMap((rule) => spansBy(rule, searched));
}

import { CREDENTIAL_RULES } from './credentials.ts';
import type { CustomPatterns } from './custom-patterns.ts';
import { KEY_RULES } from './keys.ts';
import { correctOcrDigits, OCR_RULES } from './ocr-mistakes.ts';
import { extensionLength, PERSONAL_RULES } from './personal.ts';
import { matchRule, type SecretSpan } from './rule.ts';

const RULES = [...KEY_RULES, ...CREDENTIAL_RULES, ...PERSONAL_RULES];

/**
 * Replaces typographic spaces and hyphens with plain ones. The length is unchanged, so offsets stay valid.
 */
const normalisePunctuation = (text: string): string =>
  text.replace(/[^\S\n\t]/g, ' ').replace(/[\u2010-\u2013\u2212]/g, '-');

const MAX_EXTENSION_LENGTH = 24;

const withExtension = (span: SecretSpan, text: string): SecretSpan =>
  span.kind === 'phone'
    ? { ...span, end: span.end + extensionLength(text.slice(span.end, span.end + MAX_EXTENSION_LENGTH)) }
    : span;

/** Merges overlapping spans into one, which keeps the kind of the span that was found first. */
export function mergeSpans(spans: readonly SecretSpan[]): SecretSpan[] {
  const merged: (SecretSpan & { rank: number })[] = [];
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

function findCustomSpans({ patterns }: CustomPatterns, text: string): SecretSpan[] {
  const spans: SecretSpan[] = [];
  for (const pattern of patterns) {
    for (const matcher = pattern.matcher(text); matcher.find(); ) {
      if (matcher.end() > matcher.start())
        spans.push({ kind: 'own', start: matcher.start(), end: matcher.end() });
    }
  }
  return spans;
}

export function findSecrets(text: string, custom: CustomPatterns): SecretSpan[] {
  const searched = normalisePunctuation(text);
  return mergeSpans([
    ...RULES.flatMap((rule) => matchRule(rule, searched)).map((span) => withExtension(span, searched)),
    ...findCustomSpans(custom, searched),
  ]);
}

/** Finds further secrets in text from OCR, allowing for misread characters. */
export function findMisreadSecrets(text: string): SecretSpan[] {
  const searched = correctOcrDigits(normalisePunctuation(text));
  return [...PERSONAL_RULES, ...OCR_RULES]
    .flatMap((rule) => matchRule(rule, searched))
    .map((span) => withExtension(span, searched));
}

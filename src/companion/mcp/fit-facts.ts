import { estimateTokens } from '../../core/assistant/tokens.ts';

type Sliceable = string | readonly unknown[];

/** The end of these is nearest to the bug, so it is their beginning that is cut. */
const KEPT_FROM_END = ['steps', 'log', 'loggedFailures'];

/** Which characters or entries of a field an answer holds. */
export interface Cut {
  readonly field: string;
  readonly unit: 'characters' | 'entries';
  readonly start: number;
  readonly end: number;
  readonly length: number;
}

export interface FittedFacts {
  readonly facts: Readonly<Record<string, unknown>>;
  readonly cuts: readonly Cut[];
}

const tokensOf = (value: unknown): number => estimateTokens(JSON.stringify(value));

/** The largest count up to `most` that fits, given that every smaller one does. */
function largestFitting(most: number, fits: (count: number) => boolean): number {
  let [kept, tooMany] = [0, most + 1];
  while (tooMany - kept > 1) {
    const middle = Math.floor((kept + tooMany) / 2);
    if (fits(middle)) kept = middle;
    else tooMany = middle;
  }
  return kept;
}

/** A value of any other type is cut as JSON text. */
const sliceable = (value: unknown): Sliceable =>
  typeof value === 'string' || Array.isArray(value) ? value : JSON.stringify(value);

function cutOf(field: string, whole: Sliceable, start: number, end: number): Cut {
  return {
    field,
    unit: typeof whole === 'string' ? 'characters' : 'entries',
    start,
    end,
    length: whole.length,
  };
}

/** As much of one field as fits, from `offset` on. */
export function fitField(field: string, value: unknown, tokens: number, offset = 0): FittedFacts {
  if (offset === 0 && tokensOf(value) <= tokens) return { facts: { [field]: value }, cuts: [] };
  const whole = sliceable(value);
  const start = Math.min(offset, whole.length);
  const fits = (count: number): boolean => tokensOf(whole.slice(start, start + count)) <= tokens;
  let end = start + largestFitting(whole.length - start, fits);
  // Half of a surrogate pair would make the answer invalid for some models' APIs.
  if (typeof whole === 'string' && end > start && /[\ud800-\udbff]/.test(whole.charAt(end - 1))) end--;
  return { facts: { [field]: whole.slice(start, end) }, cuts: [cutOf(field, whole, start, end)] };
}

function fitEnd(field: string, entries: readonly unknown[], tokens: number): FittedFacts {
  const { length } = entries;
  const start = length - largestFitting(length, (count) => tokensOf(entries.slice(length - count)) <= tokens);
  return {
    facts: { [field]: entries.slice(start) },
    cuts: start > 0 ? [cutOf(field, entries, start, length)] : [],
  };
}

/** Short fields stay whole and long ones share the rest equally, so that a long page cannot push out its errors. */
export function fitFacts(all: object, tokens: number): FittedFacts {
  const shortestFirst = Object.entries(all)
    .map(([field, value]: [string, unknown]) => ({ field, value, size: tokensOf(value) }))
    .sort((a, b) => a.size - b.size);
  const facts = { ...all };
  const cuts: Cut[] = [];
  let left = tokens;
  for (const [index, { field, value }] of shortestFirst.entries()) {
    const share = left / (shortestFirst.length - index) - tokensOf({ [field]: 0 });
    const fitted =
      KEPT_FROM_END.includes(field) && Array.isArray(value)
        ? fitEnd(field, value, share)
        : fitField(field, value, share);
    Object.assign(facts, fitted.facts);
    cuts.push(...fitted.cuts);
    left -= tokensOf(fitted.facts);
  }
  return { facts, cuts };
}

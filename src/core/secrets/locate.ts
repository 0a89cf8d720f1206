import type { Capture } from '../capture/capture.ts';
import { inset, isOnSameLine, right, union } from '../geometry/geometry.ts';
import { showsPartOf } from '../redaction/hidden-words.ts';
import { DEFAULT_STYLE, type Shape } from '../shapes/shape.ts';
import { type Fragment, startsLine } from '../text/page-text.ts';
import type { CustomPatterns } from './custom-patterns.ts';
import { findFieldSecrets } from './fields.ts';
import { findMisreadSecrets, findSecrets, mergeSpans } from './find.ts';
import { looksRandom } from './keys.ts';
import { findLabelledSecrets } from './labelled.ts';
import { Layout } from './phrases.ts';
import { findRepeats } from './repeats.ts';
import {
  KEY_KINDS,
  PERSONAL_KINDS,
  type PersonalKind,
  type Secret,
  type SecretKind,
  type SecretSpan,
} from './rule.ts';
import { withWrappedLines } from './wrapped-tokens.ts';

const NEARBY_LINES = 2;

/** Searches the fragments' text, and gives spans that count fragments instead of characters. */
function search(fragments: readonly Fragment[], find: (text: string) => SecretSpan[]): SecretSpan[] {
  const owners = fragments.flatMap(({ lead = '', text }, index) => [
    ...Array<number>(lead.length).fill(index - 0.5),
    ...Array<number>(text.length).fill(index),
  ]);
  return find(fragments.map(({ lead = '', text }) => lead + text).join(''))
    .map(({ kind, start, end }) => ({
      kind,
      start: Math.ceil(owners[start] ?? 0),
      end: Math.floor(owners[end - 1] ?? 0) + 1,
    }))
    .filter(({ start, end }) => end > start);
}

/** A terminal or a picture does not say where it broke a word, so a full line is taken to run on into a jumble. */
function unwrapped(fragments: readonly Fragment[]): Fragment[] {
  const starts = [...fragments.keys()].filter((index) => fragments[index] && startsLine(fragments[index]));
  const ends = [...starts.map((start) => fragments[start - 1]), fragments.at(-1)].map((last) =>
    last ? right(last) : 0,
  );
  const joined = [...fragments];
  for (const [line, index] of starts.entries()) {
    const [last, first, second] = [fragments[index - 1], fragments[index], fragments[index + 1]];
    if (!last || first?.lead !== '\n' || first.x > last.x + last.height) continue;
    const isFull =
      right(last) >=
      Math.max(...ends.slice(Math.max(0, line - NEARBY_LINES), line + NEARBY_LINES + 1)) - last.height;
    const isName =
      /=.|:$/.test(first.text) || (second && second.lead === undefined && /^[:=]/.test(second.text));
    const isStub = first.text.length <= 8 && (!second || startsLine(second)) && last.text.length >= 20;
    if (isFull && !isName && (isStub || /\d|.[A-Z]|[.@]./.test(first.text)))
      joined[index] = { ...first, lead: undefined };
  }
  return joined;
}

/** OCR puts spaces into keys, so a key takes in the jumbles beside it. */
function widened(span: SecretSpan, fragments: readonly Fragment[]): SecretSpan {
  if (!KEY_KINDS.includes(span.kind)) return span;
  const continues = (index: number, lead: string | undefined): boolean => {
    const { text = '', isGuessed = false } = fragments[index] ?? {};
    return (
      isGuessed &&
      lead === ' ' &&
      !/[:=]$/.test(text) &&
      (looksRandom(text) || /^[A-Z\d_-]+$|[_-]$|^[_-]/.test(text))
    );
  };
  let { start, end } = span;
  while (continues(end, fragments[end]?.lead)) end++;
  while (continues(start - 1, fragments[start]?.lead)) start--;
  return { ...span, start, end };
}

function findByForm(fragments: readonly Fragment[], own: CustomPatterns): Secret[] {
  const isGuessed = ({ start }: SecretSpan): boolean => fragments[start]?.isGuessed ?? false;
  const findIn = (list: readonly Fragment[]): SecretSpan[] => [
    ...search(list, (text) => findSecrets(text, own)),
    ...(list.some((fragment) => fragment.isGuessed)
      ? search(list, findMisreadSecrets).filter(isGuessed)
      : []),
  ];
  const spans = mergeSpans(findIn(fragments));
  const isSeveral = ({ start, end }: SecretSpan): boolean =>
    spans.filter((span) => span.start < end && start < span.end).length > 1;
  const wrapped = findIn(unwrapped(fragments)).filter((span) => !isSeveral(span));
  return mergeSpans([...spans, ...wrapped].map((span) => widened(span, fragments))).map(
    ({ kind, start, end }) => ({
      kind,
      fragments: fragments.slice(start, end),
    }),
  );
}

const isPersonal = (kind: SecretKind): boolean => PERSONAL_KINDS.some((personal) => personal === kind);

/**
 * Gives each fragment to the first secret that has it. What is left of a later secret joins an earlier one of
 * its kind, so that a phone number with a labelled extension counts once.
 */
function withoutOverlaps(secrets: readonly Secret[]): Secret[] {
  const owners = new Map<Fragment, { kind: SecretKind; fragments: Fragment[] }>();
  for (const { kind, fragments } of secrets) {
    const rest = fragments.filter((part) => !owners.has(part));
    const overlapped = fragments.map((part) => owners.get(part));
    const owner = overlapped.find((other) => other && (other.kind === kind || !isPersonal(kind))) ?? {
      kind,
      fragments: [],
    };
    owner.fragments.push(...rest);
    for (const part of rest) owners.set(part, owner);
  }
  return [...new Set(owners.values())];
}

/** Finds the secrets in a picture's text, in reading order. Of the personal kinds, only those given are sought. */
export function locateSecrets(
  fragments: readonly Fragment[],
  own: CustomPatterns,
  personalKinds: readonly PersonalKind[] = PERSONAL_KINDS,
): Secret[] {
  const isWanted = ({ kind }: Secret): boolean =>
    !isPersonal(kind) || personalKinds.some((wanted) => wanted === kind);
  const layout = new Layout(fragments);
  const byForm = findByForm(fragments, own);
  const byLabel = [...findFieldSecrets(fragments), ...findLabelledSecrets(layout)].filter(isWanted);
  const found = withoutOverlaps([...withWrappedLines(byForm, layout), ...byLabel]);
  const places = new Map(fragments.map((fragment, index) => [fragment, index]));
  const placeOf = (fragment?: Fragment): number => (fragment && places.get(fragment)) ?? 0;
  return withoutOverlaps([...found, ...findRepeats(fragments, found)])
    .map(({ kind, fragments: parts }) => ({
      kind,
      fragments: parts.toSorted((a, b) => placeOf(a) - placeOf(b)),
    }))
    .sort((a, b) => placeOf(a.fragments[0]) - placeOf(b.fragments[0]));
}

/** The secrets of which the flattened picture still shows some part. */
export function exposedSecrets(capture: Capture, secrets: readonly Secret[]): Secret[] {
  const isExposed = showsPartOf(capture);
  return secrets.filter(({ fragments }) => fragments.some(isExposed));
}

/** One blur for each line of a secret, or for all of a key block. */
export function blursFor({ kind, fragments }: Secret): Shape[] {
  const lines: Fragment[][] = [];
  for (const fragment of fragments) {
    const last = lines.at(-1)?.at(-1);
    if (last && (kind === 'privateKey' || isOnSameLine(last, fragment))) lines.at(-1)?.push(fragment);
    else lines.push([fragment]);
  }
  return lines.map((line) => {
    // Letters overhang their boxes a little, and OCR's boxes are rougher still.
    const { x, y, width, height } = inset(
      union(line),
      -(line[0]?.height ?? 0) / (line[0]?.isGuessed ? 5 : 12),
      0,
    );
    return {
      id: crypto.randomUUID(),
      kind: 'blur',
      points: [
        { x, y },
        { x: x + width, y: y + height },
      ],
      style: DEFAULT_STYLE,
    };
  });
}

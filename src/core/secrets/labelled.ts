// Pairs labels with values by their places, for OCR and for pages whose markup does not pair them.

import { bottom, right } from '../geometry/geometry.ts';
import type { FieldKind, Fragment } from '../text/page-text.ts';
import { columnUnder } from './columns.ts';
import { secretsInValue } from './fields.ts';
import { fieldKindOf, type Meaning, meaningOf } from './labels.ts';
import { type Layout, type Phrase, splitRuns, textOf } from './phrases.ts';
import type { Secret } from './rule.ts';
import { EAST_ASIAN, VALUE_RULES } from './values.ts';

/** These distances are in heights of a line. */
const FARTHEST_BESIDE = 40;
const FARTHEST_BELOW = 2.5;
const CONTEXT_LINES = 7;
const MAX_LABEL_FRAGMENTS = 8;
const MAX_ADDRESS_LINES = 4;

const isLabel = ({ meaning, text }: Phrase): boolean => meaning !== undefined || /[:：]$/.test(text);
const leadingMeaning = ({ text }: Phrase): Meaning | undefined => meaningOf(text.split(/[:：]/)[0] ?? '');
const fits = (kind: FieldKind, phrase?: Phrase): phrase is Phrase =>
  phrase !== undefined && !isLabel(phrase) && kind !== 'other' && VALUE_RULES[kind].looksLike(phrase.text);

/** OCR garbles East Asian scripts where they mix with Latin, so a clear heading counts for more than its cells. */
const mayBeGarbled = ({ fragments, text, meaning }: Phrase): boolean =>
  Boolean(fragments[0]?.isGuessed) && EAST_ASIAN.test(text) && meaning !== 'anyName';

/** The labels of the same table or card: those beside a heading, or else those above and below. */
function labelsAround(label: Phrase, layout: Layout): (Meaning | undefined)[] {
  const beside = layout
    .row(label)
    .flatMap(({ meaning }) => (meaning && meaning !== 'anyName' ? meaning : []));
  if (beside.length > 0) return beside;
  return layout
    .near(label, CONTEXT_LINES)
    .filter(
      (other) => Math.min(Math.abs(other.x - label.x), Math.abs(right(other) - right(label))) < label.height,
    )
    .map(leadingMeaning);
}

const followsClosely = (last: Phrase, next: Phrase): boolean => next.y - bottom(last) < next.height * 0.65;

/** The further lines of an address, which lie close under `first` and start no further left than its label. */
function laterLines(kind: FieldKind, first: Phrase, layout: Layout): Fragment[] {
  const lines = [first];
  for (let last = first; kind === 'address' && lines.length < MAX_ADDRESS_LINES; ) {
    const next = layout.below(last, 1);
    if (!next || !followsClosely(last, next) || isLabel(next) || /[:：@]/.test(next.text)) break;
    const before = layout.row(next).findLast(({ x }) => x < next.x);
    if (before && isLabel(before)) break;
    lines.push(next);
    last = next;
  }
  return lines.slice(1).flatMap(({ fragments }) => fragments);
}

/** The longest label that a run of words starts with, and what follows it. */
function splitLabel(
  words: readonly Fragment[],
): { meaning: Meaning; value: Fragment[]; hasColon: boolean } | undefined {
  const colon = words.findIndex(({ text }) => /[:：]/.test(text));
  const [head = '', rest = ''] = words[colon]?.text.split(/[:：](.*)/) ?? [];
  // Prose may come before the label, as in "Sent to our customer: Jane Doe".
  for (let start = Math.max(0, colon - MAX_LABEL_FRAGMENTS); start <= colon; start++) {
    const meaning = meaningOf(`${textOf(words.slice(start, colon))} ${head}`);
    if (!meaning || (start > 0 && ['anyName', 'address', 'token'].includes(meaning))) continue;
    return { meaning, value: words.slice(rest ? colon : colon + 1), hasColon: true };
  }
  for (let end = Math.min(MAX_LABEL_FRAGMENTS, words.length - 1); end > 0; end--) {
    const meaning = words[end]?.lead ? meaningOf(textOf(words.slice(0, end))) : undefined;
    if (meaning) return { meaning, value: words.slice(end), hasColon: false };
  }
  return undefined;
}

/** Finds values that share a phrase with their label, as in "Name: Jane Doe · Born 3 May 1980". */
function findInline(phrase: Phrase, layout: Layout): Secret[] {
  const items = splitRuns(
    phrase.fragments,
    (last, next) =>
      !/^[·•|]$/.test(last.text) &&
      !(/[,;]$/.test(last.text) && /^\p{L}/u.test(next.text) && startsLabel(next)),
  );
  function startsLabel(word: Fragment): boolean {
    const start = phrase.fragments.indexOf(word);
    const [label = '', value] = textOf(phrase.fragments.slice(start, start + MAX_LABEL_FRAGMENTS)).split(
      /[:：]/,
    );
    return value !== undefined && meaningOf(label) !== undefined;
  }
  return items.flatMap((item) => {
    const found = splitLabel(item.filter(({ text }) => !/^[·•|]$/.test(text)));
    if (!found) return [];
    const kind = fieldKindOf(found.meaning, () => labelsAround(phrase, layout));
    // The rules for text know where a token ends, in code as well as in prose.
    if (kind === 'other' || kind === 'token') return [];
    const text = textOf(found.value).replace(/^\P{N}*?[:：]|[,;]$/gu, '');
    const isSentence = /^\p{Ll}+ \p{Ll}+ /u.test(text);
    const isProse = !found.hasColon && (kind === 'person' || (kind === 'password' && !/\d/.test(text)));
    if (isSentence || isProse || (kind === 'password' && /[ "'{(]/.test(text) && !found.value[0]?.isGuessed))
      return [];
    if (!VALUE_RULES[kind].looksLike(text)) return [];
    return { kind: VALUE_RULES[kind].kind, fragments: [...found.value, ...laterLines(kind, phrase, layout)] };
  });
}

/** Whether a label's value stands to its right, and not under it. */
function readsAcross(label: Phrase, kind: FieldKind, beside: Phrase, layout: Layout): boolean {
  if (isLabel(beside) || beside.x - right(label) > FARTHEST_BESIDE * label.height) return false;
  const under = layout.below(label, FARTHEST_BELOW);
  if (!under || isLabel(under)) return true;
  if (fits(kind, beside) !== fits(kind, under)) return fits(kind, beside);
  const row = layout.row(label);
  return (
    /[:：]$/.test(label.text) ||
    2 * row.filter(isLabel).length < row.length - 1 ||
    (row.length === 1 && !fits(kind, under))
  );
}

/** The lines under a label: all of a table's column, or only the first value where labels and values alternate. */
function linesUnder(label: Phrase, kind: FieldKind, layout: Layout): { lines: Phrase[]; isTable: boolean } {
  const lines = columnUnder(label, layout);
  const [first, second] = lines;
  if (!first || !second) return { lines, isTable: false };
  const next = layout.below(lines.at(-1) ?? label, FARTHEST_BELOW);
  const fitting = lines.filter((line) => fits(kind, line)).length;
  const isInForm =
    lines.length <= 3 &&
    (kind === 'address' || fitting < 2) &&
    next !== undefined &&
    isLabel(next) &&
    next.y - bottom(lines.at(-1) ?? label) < 1.5 * next.height;
  const alternates = first.y - bottom(label) < 0.5 * (second.y - bottom(first)) && !fits(kind, second);
  const hasRows =
    kind === 'other'
      ? layout.row(label).filter(isLabel).length >= 2 && lines.length > 3
      : 3 * fitting >= lines.length ||
        (mayBeGarbled(label) && layout.row(first).length >= 2 && layout.row(second).length >= 2);
  return { lines, isTable: hasRows && !isInForm && (kind === 'other' || !alternates || fitting > 2) };
}

/** Joins the lines of a wrapped cell, which stand closer together than the rows do. */
function cellsOf(lines: readonly Phrase[]): Fragment[][] {
  const steps = lines.slice(1).map((line, index) => line.y - (lines[index]?.y ?? 0));
  const rowStep = steps.toSorted((a, b) => a - b)[Math.floor(steps.length * 0.75)] ?? 0;
  return splitRuns(lines, (last, next) => followsClosely(last, next) && next.y - last.y < 0.8 * rowStep).map(
    (cell) => cell.flatMap(({ fragments }) => fragments),
  );
}

export function findLabelledSecrets(layout: Layout): Secret[] {
  // A cell that says "Owner" under the heading "Role" is a value, and labels nothing.
  const values = new Set<Phrase>();
  const isUnclaimed = ({ fragments }: Phrase): boolean => !fragments[0]?.field;

  function findFor(label: Phrase, meaning: Meaning): Secret[] {
    const kind = fieldKindOf(meaning, () => labelsAround(label, layout));
    const single = (value: Phrase): Secret[] =>
      isUnclaimed(value) && !isLabel(value) && (kind !== 'password' || fits(kind, value))
        ? secretsInValue(kind, [...value.fragments, ...laterLines(kind, value, layout)]).filter(
            ({ fragments }) => kind !== 'other' && VALUE_RULES[kind].looksLike(textOf(fragments)),
          )
        : [];
    const beside = layout.row(label).find(({ x }) => x > label.x);
    if (beside && readsAcross(label, kind, beside, layout)) return single(beside);
    const { lines, isTable } = linesUnder(label, kind, layout);
    const [first] = lines;
    if (!isTable)
      return first && first.y - bottom(label) < FARTHEST_BELOW * label.height ? single(first) : [];
    for (const line of lines) values.add(line);
    const unclaimed = lines.filter(isUnclaimed);
    // A password has no spaces to wrap at, so each of its lines is judged alone.
    const cells = kind === 'password' ? unclaimed.map(({ fragments }) => fragments) : cellsOf(unclaimed);
    if (mayBeGarbled(label) && kind !== 'other')
      return cells.map((fragments) => ({ kind: VALUE_RULES[kind].kind, fragments }));
    return cells.flatMap((cell) => secretsInValue(kind, cell));
  }

  return layout.phrases.flatMap((phrase) => {
    if (!phrase.meaning) return findInline(phrase, layout);
    return values.has(phrase) ? [] : findFor(phrase, phrase.meaning);
  });
}

import type { Fragment } from '../text/page-text.ts';
import { looksLikePassword } from './credentials.ts';
import { meaningOf } from './labels.ts';
import { phrasesOf, textOf } from './phrases.ts';
import type { Secret } from './rule.ts';
import { isCompany } from './values.ts';
import { type Occurrence, WordIndex } from './word-index.ts';

const TITLE =
  /^(?:mrs?|ms|miss|dr|prof|herr|frau|mme|mlle|sra?|srta|dra|sig|dott|jr|[ivx]+|phd|dds|dvm|md|v[ao]n|de[lr]?|dos)\.?$/i;
const MIN_VALUE_LENGTH = 6;

const isCapitalised = (word = ''): boolean => /^\p{Lu}/u.test(word);

/** A name also shows without its title, and as its first or last word alone. */
function findName(name: string, index: WordIndex, allParts: ReadonlySet<string>): Occurrence[] {
  const words = name.split(/[ ,]+/).filter((word) => word && !TITLE.test(word));
  const parts = words.filter(
    (word) => word.length >= (isCapitalised(word) ? 3 : 2) && !/^\p{Ll}/u.test(word) && !meaningOf(word),
  );
  // "Green" starts a sentence or a product's name as well, and "Smith" a company's.
  const standsAlone = ({ text, next = '', fragments }: Occurrence): boolean =>
    !/^\p{Ll}/u.test(text) &&
    !isCompany(next) &&
    (allParts.has(next) || !isCapitalised(next)) &&
    (fragments[0]?.field?.kind !== 'other' || fragments[0].lead === ' ');
  return [
    ...[...new Set([name, words.join(' ')])]
      .filter((form) => form.includes(' '))
      .flatMap((form) => index.find(form)),
    ...parts.flatMap((part) => index.find(part).filter(standsAlone)),
  ];
}

/** The forms in which a value other than a name may show again. */
function formsOf({ kind, fragments }: Secret): string[] {
  const text = textOf(fragments);
  if (kind === 'password') return looksLikePassword(text) ? [text] : [];
  if (kind === 'phone' || kind === 'birthDate') return /\d/.test(text) ? [text] : [];
  if (kind !== 'address') return [];
  const parts = [...phrasesOf(fragments).map((line) => line.text), ...text.split(',')];
  return [text, ...parts.filter((part) => /\d/.test(part) && /\p{L}{4}/u.test(part))];
}

/** Finds the other places where the values that were found by their labels show. */
export function findRepeats(fragments: readonly Fragment[], found: readonly Secret[]): Secret[] {
  if (found.length === 0) return [];
  const index = new WordIndex(fragments);
  const names = new Set(found.filter(({ kind }) => kind === 'name').map((name) => textOf(name.fragments)));
  const allParts = new Set([...names].flatMap((name) => name.split(' ')));
  const forms = new Map(
    found.flatMap((secret) => formsOf(secret).map((form) => [form, secret.kind] as const)),
  );
  return [
    ...[...forms]
      .filter(([form]) => form.length >= MIN_VALUE_LENGTH)
      .flatMap(([form, kind]) => index.find(form).map((place) => ({ kind, fragments: place.fragments }))),
    ...[...names]
      .flatMap((name) => findName(name, index, allParts))
      .map((place) => ({ kind: 'name' as const, fragments: place.fragments })),
  ].sort((a, b) => b.fragments.length - a.fragments.length);
}

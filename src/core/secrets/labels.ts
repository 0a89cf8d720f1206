import type { FieldKind } from '../text/page-text.ts';
import { withoutAccents } from '../text/terms.ts';
import { isSecretLabel } from './credentials.ts';
import * as words from './vocabulary.ts';

/** What a label says by itself. `anyName` is settled by the labels around it. */
export type Meaning = FieldKind | 'anyName' | 'aboutPeople' | 'aboutThings';

const LONGEST_LABEL = 60;

/** Keeps only the letters, and treats alike those that OCR confuses. */
const skeleton = (text: string): string =>
  withoutAccents(text)
    .toLowerCase()
    .replace(/\P{L}/gu, '')
    .replaceAll('l', 'i')
    .replaceAll('ß', 'b')
    .replaceAll('ー', '一');

/** What OCR makes of accented letters when it takes a page for English. */
const MISREADINGS = ['ñ fi', 'ñ i', 'ñ ii', 'ó e', 'ç g', 'ç gc', 'ß ss'].map((pair) => pair.split(' '));

const spellingsOf = (word: string): string[] =>
  [word, ...MISREADINGS.map(([letter = '', misread = '']) => word.replace(letter, misread))].map(skeleton);

const anyOf = (...lists: string[]): string =>
  `(?:${[...new Set(lists.flatMap((list) => list.split(',').flatMap(spellingsOf)))].join('|')})`;

const [ROLE, NAME] = [anyOf(words.PERSON_ROLE), anyOf(words.ANY_NAME)];
const QUALIFIERS = `${anyOf(words.QUALIFIER, words.PERSON_ROLE)}{0,3}`;
const qualified = (core: string): RegExp => new RegExp(`^${QUALIFIERS}(?:${core})${QUALIFIERS}$`);
const NAME_PART = anyOf(words.PERSON_NAME, words.ANY_NAME, 'first, last, vor, and, und, et, y, e');
const THING = anyOf(words.ABOUT_THINGS);
const OF = `${anyOf('of, des, der, de, du, del, do, da, di')}?`;

/** The first match decides. */
const MEANINGS: readonly (readonly [Meaning, RegExp])[] = [
  ['anyName', new RegExp(`^${NAME}$`)],
  ['aboutPeople', qualified(anyOf(words.ABOUT_PEOPLE))],
  ['person', new RegExp(`^${anyOf('primary, main, billing, emergency, account, ご, 緊急')}?${ROLE}$`)],
  ['aboutThings', new RegExp(`^(?:${THING}s?${NAME}?|${NAME}${OF}${THING})$`)],
  ['birthDate', qualified(anyOf(words.BIRTH_DATE))],
  ['password', qualified(anyOf(words.PASSWORD))],
  ['phone', qualified(`${anyOf(words.PHONE)}{1,2}`)],
  ['name', qualified(`${NAME_PART}{0,2}${anyOf(words.PERSON_NAME)}${NAME_PART}{0,2}`)],
  [
    'name',
    qualified(`${ROLE}s?${NAME}|${NAME}${OF}${ROLE}|${anyOf('your, ihr, dein, votre, su, tu, seu')}${NAME}`),
  ],
  ['other', qualified(`${anyOf(words.NEUTRAL)}s?${NAME}?|${NAME}${OF}${anyOf(words.NEUTRAL)}`)],
  [
    'address',
    qualified(`${anyOf(words.ADDRESS)}(?:${anyOf('and, und, et, y, e')}?${anyOf(words.ADDRESS)})?`),
  ],
];

/** What a text means as a label. Undefined if it is no label that we know. */
export function meaningOf(label: string): Meaning | undefined {
  // A label has no long number and is no address, and its remark in brackets does not count.
  if (label.length > LONGEST_LABEL || /\d\d|@/.test(label)) return undefined;
  const text = label.replace(/(?<=\S)\s*[(（][^)）]*[)）]/g, '').trim();
  const letters = skeleton(text);
  if (!letters) return undefined;
  const known = MEANINGS.find(([, pattern]) => pattern.test(letters))?.[0];
  return known ?? (isSecretLabel(text) ? 'token' : undefined);
}

const WITH_PEOPLE: readonly (Meaning | undefined)[] = [
  'aboutPeople',
  'name',
  'birthDate',
  'phone',
  'address',
];

/** What a label's value is. A bare "Name" is a person's or a thing's according to the labels `around` it. */
export function fieldKindOf(meaning: Meaning, around: () => readonly (Meaning | undefined)[]): FieldKind {
  if (meaning === 'aboutPeople' || meaning === 'aboutThings') return 'other';
  if (meaning !== 'anyName') return meaning;
  const others = around();
  const people = others.filter((other) => WITH_PEOPLE.includes(other)).length;
  const things = others.filter((other) => other === 'aboutThings').length;
  if (things > people) return 'other';
  return people > things ? 'name' : 'person';
}

import type { FieldKind } from '../text/page-text.ts';
import { withoutAccents } from '../text/terms.ts';
import { isSecretLabel } from './credentials.ts';
import { either, type Matcher, matchesWhole, oneOf, sequence, upTo } from './grammar.ts';
import * as words from './vocabulary.ts';

/** What a label says by itself. `anyName` is settled by the labels around it. */
export type Meaning = FieldKind | 'anyName' | 'aboutPeople' | 'aboutThings';

const MAX_LABEL_LENGTH = 60;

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

const spellingsOf = (word: string): string[] => [
  ...new Set([word, ...MISREADINGS.map(([letter = '', misread = '']) => word.replace(letter, misread))]),
];

const anyOf = (list: string): Matcher => oneOf(list.split(',').flatMap(spellingsOf).map(skeleton));
const maybe = (list: string): Matcher => upTo(1, anyOf(list));

const ROLE = anyOf(words.PERSON_ROLE);
const NAME = anyOf(words.ANY_NAME);
const PERSON_NAME = anyOf(words.PERSON_NAME);
const PHONE = anyOf(words.PHONE);
const ADDRESS = anyOf(words.ADDRESS);
const AND = anyOf('and, und, et, y, e');
const PLURAL = maybe('s');
const OF = maybe('of, des, der, de, du, del, do, da, di');
const NAME_PARTS = upTo(2, either(PERSON_NAME, NAME, AND, anyOf('first, last, vor')));
const QUALIFIERS = upTo(3, either(anyOf(words.QUALIFIER), ROLE));

const qualified = (...core: Matcher[]): Matcher => sequence(QUALIFIERS, ...core, QUALIFIERS);
/** "Product", "Product name" or "Name of product". */
const orItsName = (thing: Matcher): Matcher =>
  either(sequence(thing, PLURAL, upTo(1, NAME)), sequence(NAME, OF, thing));

/** The first match decides. */
const MEANINGS: readonly (readonly [Meaning, Matcher])[] = [
  ['anyName', NAME],
  ['aboutPeople', qualified(anyOf(words.ABOUT_PEOPLE))],
  ['person', sequence(maybe('primary, main, billing, emergency, account, ご, 緊急'), ROLE)],
  ['aboutThings', orItsName(anyOf(words.ABOUT_THINGS))],
  ['birthDate', qualified(anyOf(words.BIRTH_DATE))],
  ['password', qualified(anyOf(words.PASSWORD))],
  ['phone', qualified(PHONE, upTo(1, PHONE))],
  ['name', qualified(NAME_PARTS, PERSON_NAME, NAME_PARTS)],
  ['name', qualified(either(sequence(ROLE, PLURAL, NAME), sequence(NAME, OF, ROLE)))],
  ['name', qualified(anyOf('your, ihr, dein, votre, su, tu, seu'), NAME)],
  ['other', qualified(orItsName(anyOf(words.NEUTRAL)))],
  ['address', qualified(ADDRESS, upTo(1, sequence(upTo(1, AND), ADDRESS)))],
];

/** What a text means as a label. Undefined if it is no label that we know. */
export function meaningOf(label: string): Meaning | undefined {
  // A label has no long number and is no address, and its remark in brackets does not count.
  if (label.length > MAX_LABEL_LENGTH || /\d\d|@/.test(label)) return undefined;
  const text = label.replace(/(?<=\S)\s*[(（][^)）]*[)）]/g, '').trim();
  const letters = skeleton(text);
  if (!letters) return undefined;
  const known = MEANINGS.find(([, matcher]) => matchesWhole(matcher, letters))?.[0];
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

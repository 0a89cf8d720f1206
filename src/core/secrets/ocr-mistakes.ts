import { looksRandom } from './keys.ts';
import { followsReferenceLabel } from './personal.ts';
import type { SecretRule } from './rule.ts';

/**
 * Restores digits that OCR mistakes for letters or symbols, such as a slashed zero. The length is unchanged,
 * so offsets stay valid.
 */
export const correctOcrDigits = (text: string): string =>
  text
    .replace(/[©®Ø]|(?<=\d)@(?![a-z][\w-]*\.)|@(?=\d(?!\d*\.))|(?<=\d)O|O(?=\d)/g, '0')
    .replace(/(?<=\d[a-f]{0,3})[lI|](?![g-z])|[lI|](?=\d)/g, '1');

const isMostlyHex = (value: string): boolean => value.replace(/[\da-f-]/g, '').length <= value.length / 8;

/** Times and hardware addresses have groups of two, while most groups of an IPv6 address have four. */
function looksLikeIpv6(value: string): boolean {
  const groups = value.toLowerCase().split(/[ :;]+/);
  const longGroups = groups.filter((group) => group.length >= 3).length;
  const strangers = groups.join('').replace(/[\da-fol]/g, '').length;
  return longGroups >= (value.includes('::') ? 2 : 4) && /\d/.test(value) && strangers <= value.length / 6;
}

/**
 * These rules are looser, because OCR adds spaces and misreads the prefixes and checksums that the others
 * need.
 */
export const OCR_RULES: readonly SecretRule[] = [
  { kind: 'jwt', pattern: /(?<![A-Za-z\d])ey[J\]})1Il3][\w-]{0,2}[^\s"']{12,2000}/, validate: looksRandom },
  {
    kind: 'ip',
    pattern:
      /(?<![\w:])[^\s:;]{3,6}(?: ?[:;]{1,2} ?[^\s:;]{1,6}){2,8}(?: [\da-f]{1,4}(?::[^\s:]{1,6}){1,7})?/i,
    validate: looksLikeIpv6,
  },
  { kind: 'iban', pattern: /\b[A-Z]{2}\d\d(?: [A-Z\d]{4}){3,7}(?: [A-Z\d]{1,3})?\b/ },
  { kind: 'credentials', pattern: /: ?\/\/ ?([^\s:/@]{1,100}: ?[^\s/@]{3,200}) ?@/ },
  {
    kind: 'email',
    pattern: /[\w.+@-]{2,64} ?@ ?[a-z][a-z\d-]{1,63}[., ]{1,2}(?:com|org|net|io|dev|co|uk|de)\b/,
  },
  {
    kind: 'apiKey',
    pattern: /(?<![^\s=:"'])[^\s=:"']{18,}/,
    validate: (value, before) =>
      looksRandom(value) && /[A-Z]/.test(value) && !isMostlyHex(value) && !followsReferenceLabel(before),
  },
];

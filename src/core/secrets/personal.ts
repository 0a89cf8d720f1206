import { isPossiblePhoneNumber, isValidPhoneNumber } from 'libphonenumber-js/min';
import type { SecretRule } from './rule.ts';

const REFERENCE_LABEL =
  /(\b(order|invoice|ticket|tracking|ref(erence)?|sku|isbn|serial|build)\b[\w .]{0,8}:?\s*#?|#)\s*$/i;
const CARD_NUMBER =
  /^(4\d{12}(\d{3}){0,2}|(5[0-8]|2[2-7])\d{14}|3[47]\d{13}|3[0689]\d{12,14}|(35|6\d)\d{14,17})$/;
const NOT_A_HOST = /^(127\.0\.0\.1|0\.0\.0\.0|255\..*)$/;

/** Whether the text before a number marks it as an order number, a ticket number or the like. */
export const followsReferenceLabel = (before: string): boolean => REFERENCE_LABEL.test(before);

const digitsOf = (text: string): string => text.replace(/\D/g, '');

/**
 * Gives the length of the longest valid prefix that ends with a whole group, because a match may run on into
 * the next number.
 */
const longestValidPrefix =
  (isValid: (value: string) => boolean) =>
  (value: string): number =>
    [...value.matchAll(/\w+/g)]
      .map(({ 0: group, index }) => index + group.length)
      .findLast((end) => isValid(value.slice(0, end))) ?? 0;

function isCard(value: string): boolean {
  const digits = digitsOf(value);
  const doubled = [...digits].reverse().map((digit, place) => Number(digit) * (place % 2 ? 2 : 1));
  return (
    CARD_NUMBER.test(digits) &&
    doubled.reduce((sum, digit) => sum + (digit > 9 ? digit - 9 : digit), 0) % 10 === 0
  );
}

function isIban(value: string): boolean {
  const iban = value.replace(/\W/g, '');
  const digits = [...iban.slice(4), ...iban.slice(0, 4)].map((letter) => Number.parseInt(letter, 36));
  return iban.length >= 15 && BigInt(digits.join('')) % 97n === 1n;
}

const isValidPhone = (value: string): boolean => isValidPhoneNumber(`+${digitsOf(value)}`);
const isPossiblePhone = (value: string): boolean => isPossiblePhoneNumber(`+${digitsOf(value)}`);
const firstLine = (value: string): string => value.split(/[\n\t]/)[0] ?? '';

const hasDigits = (value: string, min: number, max: number): boolean =>
  digitsOf(value).length >= min && digitsOf(value).length <= max;

const EXTENSION =
  /^[ ,]{0,2}\(?(?:x|ext(?:ension|n)?|durchwahl|dw|app|poste|int(?:erno)?|anexo|ramal|内線|分机|转|내선)[.:]? ?\d{1,6}\)?/i;

/** The length of the extension, such as " x204", that the text after a phone number starts with. */
export const extensionLength = (after: string): number => EXTENSION.exec(after)?.[0].length ?? 0;

export const PERSONAL_RULES: readonly SecretRule[] = [
  {
    kind: 'email',
    pattern:
      /(?<![\p{L}\d._%+-])[\p{L}\d_][\p{L}\d._%+'-]{0,63}(?:@|%40)(?:[\p{L}\d-]{1,63}\.){1,8}\p{L}{2,24}(?![\p{L}\d])/u,
    prefilter: /@|%40/,
    validate: (value, before) =>
      !/@\dx\.\w+$|@\d+\.\d+\.\d|^git@/.test(value) && !/:\/\/[^\s/]*:$/.test(before),
  },
  {
    kind: 'iban',
    pattern: /\b(?:[A-Z]{2}\d\d(?:[\s-]?[A-Z\d]){11,30}|[a-z]{2}\d\d(?:\s[a-z\d]{1,4}){3,8})\b/,
    validate: longestValidPrefix(isIban),
  },
  {
    kind: 'card',
    pattern: /(?<![\w.-])(?:\d{4}(?:(?:\s{1,3}|\s?[.-]\s?)\d{1,6}){2,4}|\d{13,19})(?!\w)/,
    validate: (value, before) => !followsReferenceLabel(before) && longestValidPrefix(isCard)(value),
  },
  {
    kind: 'ssn',
    pattern: /(?<![\w-])(?!000|666)\d{3}[-\s](?!00)\d\d[-\s](?!0000)\d{4}(?![\w-])/,
    validate: (_, before) => !followsReferenceLabel(before),
  },
  { kind: 'ssn', pattern: /\b(?:ssn|social security(?: number| no)?)\W{1,4}(\d{9})\b/i },
  {
    kind: 'ip',
    pattern: /(?<![\w.])(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?=\d)|(?!\w|\.\d))){4}(?<!\.)/,
    validate: (value, before) =>
      value.split('.').length === 4 &&
      !NOT_A_HOST.test(value) &&
      !/\b(version|release|build|v)\W{0,3}$|\b[A-Z]\w+\/$/i.test(before),
  },
  {
    kind: 'ip',
    pattern: /(?<![\w:])[\da-f]{0,4}(?::[\da-f]{0,4}){2,7}(?![\w:])/i,
    validate: (value) => value.length >= 7 && /\d/.test(value) && URL.canParse(`http://[${value}]`),
  },
  {
    kind: 'phone',
    pattern: /(?<![\w+])\(?\+\s?\d[\d\s()./-]{5,22}\d/,
    validate: (value) =>
      longestValidPrefix(isValidPhone)(firstLine(value)) ||
      longestValidPrefix(isValidPhone)(value) ||
      longestValidPrefix(isPossiblePhone)(firstLine(value)),
  },
  {
    kind: 'phone',
    pattern: /(?<![\w.-])(?:1[ .-])?(?:\([2-9]\d\d\)\s?|[2-9]\d\d[ .-])\d{3}[\s.-]\d{4}(?!(?!x\d)[\w-]|\.\d)/,
    validate: (_, before) => !followsReferenceLabel(before) && !/\d $/.test(before),
  },
  {
    // This is the national format of most other countries, which starts with a zero.
    kind: 'phone',
    pattern: /(?<![\w./:,-])(?:\(0\d{1,4}\) ?|0[1-9]\d{0,3}[ ./-])\d{2,8}(?:[ .-]\d{2,6}){0,3}(?![\w:/-])/,
    validate: (value, before) =>
      hasDigits(value, 9, 12) &&
      !/^\d\d[./-]\d\d[./-](19|20)\d\d\b/.test(value) &&
      !followsReferenceLabel(before) &&
      !/\d $/.test(before),
  },
  {
    kind: 'phone',
    pattern:
      /\b(?:phone|tel|telephone|mobile|cell|fax)(?: number| no)?["'.:=\s]{1,5}(\(?\d[\d ()./-]{5,18}\d)(?!\w)/i,
    validate: (value) => hasDigits(value, 7, 15) && !/^(19|20)\d\d-\d\d-\d\d/.test(value),
  },
];

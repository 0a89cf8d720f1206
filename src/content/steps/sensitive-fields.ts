import type { Rect } from '../../core/geometry/geometry.ts';
import { labelsOf } from './accessibility.ts';
import { boxOf, elementsWithFrames } from './page-tree.ts';

const FIELDS =
  'textarea, select, input:not([type=hidden], [type=checkbox], [type=radio], [type=submit], [type=button])';
const AUTOCOMPLETE = /password|one-time-code|\bcc-/i;
const NAMES = new RegExp(
  `\\b(${[
    'pass(word|wd|code|phrase|wort)|pwd|pin|mot de passe|contraseña|senha',
    't?otp|2fa|mfa|one time (code|password)|(verification|security|auth|authentication|recovery|sms|digit) code',
    'cvv|cvc|csc|(card|cc) ?(number|num|no|code|exp\\w*)|(credit|debit) ?card|mm yy(yy)?',
  ].join('|')})\\d?\\b`,
  'i',
);

/** A field stays sensitive when "Show password" turns it into plain text. */
const known = new WeakSet<Element>();

function wordsAbout(field: Element): string {
  const attributes = ['name', 'id', 'placeholder'].map((name) => field.getAttribute(name));
  return [...attributes, ...labelsOf(field)]
    .join(',')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[\s_/-]+/g, ' ');
}

/** Whether a field is for a password, a one-time code or a card. */
export function isSensitive(field: Element): boolean {
  if (!field.matches(FIELDS)) return false;
  if (
    field.matches('[type=password]') ||
    AUTOCOMPLETE.test(field.getAttribute('autocomplete') ?? '') ||
    NAMES.test(wordsAbout(field)) ||
    /disc|circle|square/.test(getComputedStyle(field).getPropertyValue('-webkit-text-security'))
  ) {
    known.add(field);
  }
  return known.has(field);
}

/** Every such field in the page, its same-origin frames and its open shadow roots. An unseen one has an empty box. */
export const sensitiveFields = (): { box: Rect; value: string }[] =>
  elementsWithFrames(document)
    .filter(isSensitive)
    .map((field) => ({ box: boxOf(field), value: (field as HTMLInputElement).value }));

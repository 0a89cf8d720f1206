import type { Fragment } from '../text/page-text.ts';

/** The singular and plural name of each kind of secret. */
export const SECRET_LABELS = {
  name: ['name', 'names'],
  address: ['street address', 'street addresses'],
  birthDate: ['birth date', 'birth dates'],
  email: ['email address', 'email addresses'],
  phone: ['phone number', 'phone numbers'],
  card: ['payment card', 'payment cards'],
  iban: ['IBAN', 'IBANs'],
  ssn: ['social security number', 'social security numbers'],
  ip: ['IP address', 'IP addresses'],
  jwt: ['JWT', 'JWTs'],
  privateKey: ['private key', 'private keys'],
  bearer: ['bearer token', 'bearer tokens'],
  credentials: ['login in an address', 'logins in addresses'],
  password: ['password or token', 'passwords or tokens'],
  apiKey: ['API key', 'API keys'],
  own: ['of your own words', 'of your own words'],
} as const;

export type SecretKind = keyof typeof SECRET_LABELS;

/** The kinds that only a label gives away, and that can be switched off. */
export const PERSONAL_KINDS = ['name', 'address', 'birthDate'] as const;

export type PersonalKind = (typeof PERSONAL_KINDS)[number];

export const KEY_KINDS: readonly SecretKind[] = ['apiKey', 'jwt', 'bearer', 'password'];

/** A secret in a picture. */
export interface Secret {
  readonly kind: SecretKind;
  readonly fragments: readonly Fragment[];
}

/** A secret's position in a text. */
export interface SecretSpan {
  readonly kind: SecretKind;
  readonly start: number;
  readonly end: number;
}

export interface SecretRule {
  readonly kind: SecretKind;
  /**
   * The value is the last group that matched, or the whole match if there is none. Repetition must be
   * bounded, so that no input makes the pattern slow.
   */
  readonly pattern: RegExp;
  /**
   * A simpler pattern that is found in every text where `pattern` is. A text without it is skipped, which saves
   * compiling `pattern`.
   */
  readonly prefilter?: RegExp;
  /**
   * Returns true to accept the value, false to reject it, or the number of leading characters that are
   * secret. `before` is the text before the value on the same line.
   */
  validate?(value: string, before: string): boolean | number;
}

const CONTEXT_LENGTH = 40;

export function matchRule({ kind, pattern, prefilter, validate }: SecretRule, text: string): SecretSpan[] {
  if (prefilter && !prefilter.test(text)) return [];
  const spans: SecretSpan[] = [];
  const scanner = new RegExp(pattern, `${pattern.flags}gd`);
  for (let match = scanner.exec(text); match; match = scanner.exec(text)) {
    const [start, end] = match.indices?.findLast(Boolean) ?? [0, 0];
    const before =
      text
        .slice(Math.max(0, start - CONTEXT_LENGTH), start)
        .split('\n')
        .at(-1) ?? '';
    const verdict = validate?.(text.slice(start, end), before) ?? true;
    const length = verdict === true ? end - start : Number(verdict);
    if (length > 0) spans.push({ kind, start, end: start + length });
    // A rejected match may contain the start of a real secret, so the search resumes one character later.
    scanner.lastIndex = length > 0 ? start + length : match.index + (match[0].match(/^./su)?.[0].length ?? 1);
  }
  return spans;
}

/** Returns a summary such as "2 email addresses and 1 API key". */
export function summarise(found: readonly { kind: SecretKind }[]): string {
  const counts = new Map<SecretKind, number>();
  for (const { kind } of found) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return new Intl.ListFormat('en-GB').format(
    [...counts].map(([kind, count]) => `${count} ${SECRET_LABELS[kind][count === 1 ? 0 : 1]}`),
  );
}

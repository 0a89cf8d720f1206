/** What each kind of secret is called: one, and several. */
export const KINDS = {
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

export type Kind = keyof typeof KINDS;

/** A secret's place in a text. */
export interface Span {
  readonly kind: Kind;
  readonly start: number;
  readonly end: number;
}

export interface Rule {
  readonly kind: Kind;
  /** Its last group that matched is the value, or else all of it. Bounded, so that no text makes it slow. */
  readonly pattern: RegExp;
  /** How much of the value is the secret: all, none, or so many characters. `before` is the line up to it. */
  judge?(value: string, before: string): boolean | number;
}

const CONTEXT = 40;

export function spansBy({ kind, pattern, judge }: Rule, text: string): Span[] {
  const spans: Span[] = [];
  const scanner = new RegExp(pattern, `${pattern.flags}gd`);
  for (let match = scanner.exec(text); match; match = scanner.exec(text)) {
    const [start, end] = match.indices?.findLast(Boolean) ?? [0, 0];
    const before =
      text
        .slice(Math.max(0, start - CONTEXT), start)
        .split('\n')
        .at(-1) ?? '';
    const verdict = judge?.(text.slice(start, end), before) ?? true;
    const length = verdict === true ? end - start : Number(verdict);
    if (length > 0) spans.push({ kind, start, end: start + length });
    // What was refused may hold the start of a true secret.
    scanner.lastIndex = length > 0 ? start + length : match.index + (match[0].match(/^./su)?.[0].length ?? 1);
  }
  return spans;
}

/** Such as "2 email addresses and 1 API key". */
export function summarise(found: readonly { kind: Kind }[]): string {
  const counts = new Map<Kind, number>();
  for (const { kind } of found) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return new Intl.ListFormat('en-GB').format(
    [...counts].map(([kind, count]) => `${count} ${KINDS[kind][count === 1 ? 0 : 1]}`),
  );
}

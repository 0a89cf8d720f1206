// What was typed in a password, code or card field has no shape that the secret finder could know it by.

const SHORTEST = 3;
/** A shorter secret counts only where it stands alone, as it is also a part of many harmless words and numbers. */
const DISTINCTIVE = 6;
const LONGEST = 2000;
const MOST = 200;

/** Adds values to the known secrets. A value takes the place of its own beginnings, which typing leaves behind. */
export function withSecrets(known: readonly string[], values: readonly string[]): string[] {
  let all = [...known];
  for (const value of values.map((whole) => whole.slice(0, LONGEST))) {
    if (value.trim().length < SHORTEST || all.includes(value)) continue;
    const isBeginning = (old: string): boolean => value.length === old.length + 1 && value.startsWith(old);
    all = [...all.filter((old) => !isBeginning(old)), value];
  }
  return all.slice(-MOST);
}

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);
const hex = (code: number, digits: number): string => code.toString(16).padStart(digits, '0');
const ENTITIES: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": 'apos' };

/** Matches one character as it is, or as an address, JSON or HTML would write it. */
function anySpelling(char: string): string {
  if (/[a-z\d]/i.test(char)) return char;
  const code = char.codePointAt(0) ?? 0;
  const spellings = [
    `\\\\{0,3}\\u{${hex(code, 1)}}`,
    [...utf8(char)].map((byte) => `%(?:25)?${hex(byte, 2)}`).join(''),
    char
      .split('')
      .map((unit) => `\\\\{1,2}u${hex(unit.charCodeAt(0), 4)}`)
      .join(''),
    `&(?:#0*${code}|#x0*${hex(code, 1)}|${ENTITIES[char] ?? 'nbsp'});`,
    ...(char === ' ' ? ['\\+'] : []),
  ];
  return `(?:${spellings.join('|')})`;
}

/** The stretch of base64 that the secret alone decides, for each of the three places at which it can begin. */
const inBase64 = (secret: string): string[] =>
  [0, 1, 2].map((offset) => {
    const bytes = utf8(' '.repeat(offset) + secret);
    return btoa(String.fromCharCode(...bytes))
      .slice(Math.ceil((offset * 4) / 3), Math.floor((bytes.length * 4) / 3))
      .replace(/[+/]/g, '(?:[-+/_]|%2[bf])');
  });

function sourcesFor(secret: string): string[] {
  const digits = /^[\d\s-]+$/.test(secret) ? secret.replace(/\D/g, '') : '';
  const spelled = digits ? [...digits].join('(?:[ +-]|%20)?') : [...secret.trim()].map(anySpelling).join('');
  if (secret.length >= DISTINCTIVE) return [spelled, ...inBase64(secret)];
  return [`(?<=^|[^a-z\\d]|%[\\da-f]{2})${spelled}(?![a-z\\d])`];
}

/** Finds the secrets however they are encoded. Without secrets it matches nothing. */
export function typedSecretsPattern(secrets: readonly string[]): RegExp {
  const longestFirst = secrets.toSorted((a, b) => b.length - a.length);
  return new RegExp(longestFirst.flatMap(sourcesFor).join('|') || '(?!)', 'giu');
}

/** The beginnings of the secrets, which a page that logs each keystroke gives away. */
export function beginningsPattern(secrets: readonly string[]): RegExp {
  const sources = secrets
    .filter((secret) => secret.length > SHORTEST + 1)
    .map((secret) => {
      const chars = [...secret].slice(0, 64).map(anySpelling);
      const rest = chars.slice(SHORTEST + 1).reduceRight((later, char) => `(?:${char}${later})?`, '');
      return chars.slice(0, SHORTEST + 1).join('') + rest;
    });
  return new RegExp(`(?<![a-z\\d])(?:${sources.join('|') || '(?!)'})(?![a-z\\d])`, 'giu');
}

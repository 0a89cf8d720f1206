// What was typed in a password, code or card field has no shape that the secret finder could know it by.

const SHORTEST = 3;
/** A shorter secret counts only where it stands alone, as it is also a part of many harmless words and numbers. */
const DISTINCTIVE = 6;
const LONGEST = 2000;
const MOST = 200;
/** A card number, a date or a code, which a page may group in its own way. */
const CODE = /^[a-z\d]{4,24}$/i;

const ungrouped = (secret: string): string => secret.replace(/[\s/-]/g, '');

/** Adds values to the known secrets. A value takes the place of its own beginnings, which typing leaves behind. */
export function withSecrets(known: readonly string[], values: readonly string[]): string[] {
  let all = [...known];
  for (const value of values.map((whole) => whole.slice(0, LONGEST))) {
    if (value.trim().length < SHORTEST || all.includes(value)) continue;
    // A page that groups digits as they are typed moves its spaces between one value and the next.
    const bare = ungrouped(value);
    const isBeginning = (old: string): boolean =>
      (value.length === old.length + 1 && value.startsWith(old)) || bare.slice(0, -1) === ungrouped(old);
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

/** One character that a page may put between the groups of a number, or between the items of a list. */
const SEPARATOR = String.raw`(?:[\s+,./|"'\\·•–-]|%(?:25)?(?:2[027cf]|c2%(?:25)?a0)|&nbsp;|u00a0)`;
/** The name of the next box, where a form sends each by itself: `&digit2=` or `, "digit2": `. */
const NEXT_BOX = String.raw`(?:&[a-z][\w[\]%-]{0,30}=|[a-z]\w{0,30}\\?"?: ?\\?"?)`;
const BETWEEN = `${SEPARATOR}{0,6}${NEXT_BOX}?`;
const WORD_START = String.raw`(?<=^|[^a-z\d]|%[\da-f]{2})`;
const WORD_END = String.raw`(?![a-z\d])`;

/** The ways to match a secret, each as one pattern for each character: as typed, and however it is grouped. */
function spellingsOf(secret: string): string[][] {
  const [typed, bare] = [[...secret.trim()].map(anySpelling), ungrouped(secret)];
  if (!CODE.test(bare)) return [typed];
  return [[...bare].map((char, index) => (index > 0 ? BETWEEN + char : char)), typed];
}

function sourcesFor(secret: string): string[] {
  const [spelled, bare] = [spellingsOf(secret).map((chars) => chars.join('')), ungrouped(secret)];
  if (secret.length < DISTINCTIVE) return spelled.map((source) => WORD_START + source + WORD_END);
  const isRegrouped = bare !== secret && bare.length >= DISTINCTIVE;
  return [...spelled, ...inBase64(secret), ...(isRegrouped ? inBase64(bare) : [])];
}

/** The beginnings of a secret, which a page that logs each keystroke gives away. */
const beginningsOf = (secret: string): string[] =>
  spellingsOf(secret)
    .filter((chars) => chars.length > SHORTEST + 1)
    .map((chars) => {
      const rest = chars.slice(SHORTEST + 1, 64).reduceRight((later, char) => `(?:${char}${later})?`, '');
      return WORD_START + chars.slice(0, SHORTEST + 1).join('') + rest + WORD_END;
    });

/** Finds the secrets however they are encoded or grouped. Without secrets it matches nothing. */
export function typedSecretsPattern(secrets: readonly string[], { withBeginnings = false } = {}): RegExp {
  // A short secret must not match first and leave the rest of a longer one that begins with it.
  const sources = secrets
    .toSorted((a, b) => b.length - a.length)
    .flatMap((secret) => [...sourcesFor(secret), ...(withBeginnings ? beginningsOf(secret) : [])]);
  return new RegExp(sources.join('|') || '(?!)', 'giu');
}

/**
 * Where the pattern matches, with matches that overlap joined into one. A regrouped number can run on into the
 * first digit of its next copy, and `matchAll` would then miss the rest of that copy.
 */
export function matchedRanges(text: string, pattern: RegExp): { start: number; end: number }[] {
  const ranges: { start: number; end: number }[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [start, end, last] = [match.index, match.index + match[0].length, ranges.at(-1)];
    if (last && start < last.end) last.end = Math.max(last.end, end);
    else ranges.push({ start, end });
    const [firstCharacter = ' '] = match[0];
    pattern.lastIndex = start + firstCharacter.length;
  }
  return ranges;
}

/** Puts `mask` in place of each of the `matchedRanges`. */
export function maskOverlapping(text: string, pattern: RegExp, mask: string): string {
  let [masked, position] = ['', 0];
  for (const { start, end } of matchedRanges(text, pattern)) {
    masked += text.slice(position, start) + mask;
    position = end;
  }
  return masked + text.slice(position);
}

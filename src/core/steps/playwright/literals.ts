import { SECRET_LABELS } from '../../secrets/rule.ts';

const MASK_NAMES = ['hidden', ...Object.values(SECRET_LABELS).map(([name]) => name)];

/** What stands where a secret or a blurred word was, also once an address has encoded it. */
export const MASK = new RegExp(
  `(?:\\[|%5B)(?:${MASK_NAMES.map((name) => name.replace(/\W/g, '(?:.|%20)')).join('|')})(?:\\]|%5D)`,
  'i',
);

/** A JavaScript string literal. All text from a page or a user enters the test through here. */
export const quote = (text: string): string =>
  `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|['\u2028\u2029\u202a-\u202e\u2066-\u2069]/g, (found) => {
      if (found.length > 1) return found === '\\"' ? '"' : found;
      return found === "'" ? "\\'" : `\\u${found.charCodeAt(0).toString(16)}`;
    })}'`;

/** Hands out environment variables for the values that were not stored. */
export class Variables {
  readonly names: string[] = [];

  /** The prefix keeps a field called Path or User from reading the shell's variable. */
  read(label: string): string {
    const words = label
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toUpperCase()
      .match(/[A-Z\d]+/g) ?? ['VALUE'];
    const stem = `SECRET_${words.slice(0, 4).join('_')}`;
    let name = stem;
    for (let number = 2; this.names.includes(name); number++) name = `${stem}_${number}`;
    this.names.push(name);
    return `process.env.${name} ?? missing('${name}')`;
  }

  /** The text itself, or a variable if any of it is masked. */
  textOr(text: string | null, label: string): string {
    return text === null || MASK.test(text) ? this.read(label) : quote(text);
  }
}

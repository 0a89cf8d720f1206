import { looksRandom } from './keys.ts';
import type { Rule } from './rule.ts';

const NAME = String.raw`(?:pass(?:word|wd|phrase|code)|(?<![a-z])(?:pass|pwd|pin|cvv|cvc)|secret|token|credentials?|(?:api|access|account|private|auth|signing|session|master|app|encryption|licen[cs]e)[ _-]?key)(?:[ _-]?(?:key|value|hash|base|prod|live|\d)){0,2}`;
const QUOTED = String.raw`"((?:[^"\\\n]|\\.){1,500})"|'([^'\n]{1,500})'|[“‘\x60]([^”’\x60\n]{1,500})[”’\x60]`;

/** Masks, variables and blanks to fill in. */
const PLACEHOLDER =
  /^(?:[*•●·x.…_-]+$|\$\{|\$[A-Z_]+$|\{\{|<|%\w+%$|\[?(?:redacted|hidden|filtered)|your[_ -])/i;
/** Types, constants, expressions, and the start of a sentence. */
const NOT_A_VALUE =
  /^(?:(?:string|str|number|bool|boolean|any|unknown|null|nil|none|undefined|true|false|await|new|required|optional|expired|invalid|missing|must|should|cannot|is|are|was|not|no|the|an?|at|enter|please|forgot|reset|change|bearer|basic)(?![\w!@#$%-])|(?:process\.env|import\.meta|os|env|this|self|req|config|props)\.\w|[a-z_][\w.]*[([](?:$|[\w.]*[)\]]|["']))/i;

const isFilledIn = (value: string): boolean => value.length >= 3 && !PLACEHOLDER.test(value);

/** A passphrase of plain words runs to the end of its line. Anything else ends at the first space. */
function bareValue(value: string, before: string): number {
  if (!isFilledIn(value) || NOT_A_VALUE.test(value) || /unexpected token\W*$/i.test(before)) return 0;
  if (/^[a-z]+( [a-z]+)+$/i.test(value)) return value.length;
  const [word = ''] = value.split(/[?&].*=/.test(before) ? /[\s&]/ : /\s|;(?=[\w ]+=)/);
  return isFilledIn(word) ? word.replace(/[,;]$/, '').length : 0;
}

export const isUnlikeAWord = (value: string): boolean =>
  isFilledIn(value) &&
  !/^v?\d+\.\d+|^https?:/.test(value) &&
  /[a-z]/i.test(value) &&
  (/\d|[!#$%^&*]./.test(value) || looksRandom(value));

const LABEL = `(?:[a-z]{1,20}[ _-]){0,4}${NAME}:?`;
const WHOLE_LABEL = new RegExp(`^${LABEL}$`, 'i');

export const isSecretLabel = (text: string): boolean => WHOLE_LABEL.test(text);

export const CREDENTIAL_RULES: readonly Rule[] = [
  {
    kind: 'credentials',
    pattern: /:\/\/([^\s:/@]{0,100}:[^\s/]{1,200}|[\w-]{16,200})@(?=[\w[])/,
    judge: (value) => isFilledIn(value.slice(value.indexOf(':') + 1)),
  },
  {
    kind: 'credentials',
    pattern: /(?<=\bcurl\b.{0,200}\s)(?:-u|--user) ["']?([^\s:"']{1,100}:[^\s"']{3,200})/,
  },
  { kind: 'password', pattern: /(?<=\bmysql\w{0,8} .{0,200})(?<= )-p([^\s"']{3,200})/ },
  {
    // In XML, in JSON that is itself inside a string, and a session's cookie.
    kind: 'password',
    pattern: new RegExp(
      String.raw`${NAME}(?:>([^<\n]{1,500})</|\\": ?\\"([^"\\\n]{1,500})\\")|(?:sess(?:ion)?_?id|\b_?session|\bconnect\.sid)=([\w%.+/=-]{12,500})`,
      'i',
    ),
    judge: isFilledIn,
  },
  { kind: 'password', pattern: /\b(?:pin|cvv2?|cvc|security code):?\s{1,3}(\d{3,6})(?![\w.,/-])/i },
  {
    kind: 'bearer',
    pattern: /(?:\bBearer|\bAuthorization["':\s]{1,5}(?:Basic|Token))\s+([\w.~+/-]{8,}=*)/i,
    judge: (value) => isFilledIn(value) && !/^[A-Za-z][a-z]{1,14}\.?$/.test(value),
  },
  {
    kind: 'password',
    pattern: new RegExp(String.raw`${NAME}["'”\]]{0,2}\s{0,20}(?:=>|:=|[:=])\s{0,20}(?:${QUOTED})`, 'i'),
    judge: (value, before) => isFilledIn(value) && !/unexpected token\W*$/i.test(before),
  },
  {
    kind: 'password',
    pattern: new RegExp(
      String.raw`${NAME}["']?(?:=|[ \t]{0,20}[:=](?![=>])[ \t]{0,20})["']?([^\s"'=:{[][^\n\t"']{0,500})`,
      'i',
    ),
    judge: bareValue,
  },
  {
    // A label beside or above its value, an option of a command, or a sentence.
    kind: 'password',
    pattern: new RegExp(
      String.raw`(?:(?<=^|[\n\t])${LABEL}|--[\w-]{0,30}${NAME}|${NAME} is:?)\s{1,20}(\S{6,500})`,
      'i',
    ),
    judge: isUnlikeAWord,
  },
];

import { looksRandom } from './keys.ts';
import type { SecretRule } from './rule.ts';
import { PASSWORD } from './vocabulary.ts';

const SECRET_NAME = String.raw`(?:pass(?:word|wd|phrase|code)|(?<![a-z])(?:pass|pwd|pin|cvv|cvc)|secret|token|credentials?|(?:api|access|account|private|auth|signing|session|master|app|encryption|licen[cs]e)[ _-]?key)(?:[ _-]?(?:key|value|hash|base|prod|live|\d)){0,2}`;
/** In the rules below, no letter follows a secret's name, so "passed" and "keyboard" can be passed over. */
const NAME_PREFILTER = new RegExp(`${SECRET_NAME}(?![a-z])`, 'i');
const QUOTED = String.raw`"((?:[^"\\\n]|\\.){1,500})"|'([^'\n]{1,500})'|[“‘\x60]([^”’\x60\n]{1,500})[”’\x60]`;

/** Matches masks, variables and placeholders, which stand in for a secret. */
const PLACEHOLDER =
  /^(?:[*•●·x.…_-]+$|\$\{|\$[A-Z_]+$|\{\{|<|%\w+%$|\[?(?:redacted|hidden|filtered)|your[_ -])/i;
/**
 * Matches type names, constants, expressions and the start of a sentence, which can follow a label but are
 * not secrets.
 */
const NOT_A_VALUE =
  /^(?:(?:string|str|number|bool|boolean|any|unknown|null|nil|none|undefined|true|false|await|new|required|optional|expired|invalid|missing|must|should|cannot|is|are|was|not|no|the|an?|at|enter|please|forgot|reset|change|bearer|basic)(?![\w!@#$%-])|(?:process\.env|import\.meta|os|env|this|self|req|config|props)\.\w|[a-z_][\w.]*[([](?:$|[\w.]*[)\]]|["']))/i;

export const isRealValue = (value: string): boolean => value.length >= 3 && !PLACEHOLDER.test(value);

/** A passphrase of plain words runs to the end of its line. Anything else ends at the first space. */
function unquotedSecretLength(value: string, before: string): number {
  if (!isRealValue(value) || NOT_A_VALUE.test(value) || /unexpected token\W*$/i.test(before)) return 0;
  if (/^[a-z]+( [a-z]+)+$/i.test(value)) return value.length;
  const [word = ''] = value.split(/[?&].*=/.test(before) ? /[\s&]/ : /\s|;(?=[\w ]+=)/);
  return isRealValue(word) ? word.replace(/[,;]$/, '').length : 0;
}

export const looksLikePassword = (value: string): boolean =>
  isRealValue(value) &&
  !/^v?\d+\.\d+|^https?:/.test(value) &&
  /[a-z]/i.test(value) &&
  (/\d|[!#$%^&*]./.test(value) || looksRandom(value));

const LABEL = `(?:[a-z]{1,20}[ _-]){0,4}${SECRET_NAME}:?`;
const WHOLE_LABEL = new RegExp(`^${LABEL}$`, 'i');

export const isSecretLabel = (text: string): boolean => WHOLE_LABEL.test(text);

/** Abbreviations are left to `SECRET_NAME`, and "clave" alone is also a key in a table. */
const PASSWORD_WORD = PASSWORD.split(/,\s+/)
  .filter((word) => !/^(?:pass(?:wd|word|phrase|code)|pwd?|mdp|clave)$/.test(word))
  .join('|');

export const CREDENTIAL_RULES: readonly SecretRule[] = [
  {
    kind: 'credentials',
    pattern: /:\/\/([^\s:/@]{0,100}:[^\s/]{1,200}|[\w-]{16,200})@(?=[\w[])/,
    validate: (value) => isRealValue(value.slice(value.indexOf(':') + 1)),
  },
  {
    kind: 'credentials',
    pattern: /(?<=\bcurl\b.{0,200}\s)(?:-u|--user) ["']?([^\s:"']{1,100}:[^\s"']{3,200})/,
  },
  { kind: 'password', pattern: /(?<=\bmysql\w{0,8} .{0,200})(?<= )-p([^\s"']{3,200})/ },
  {
    // In most commands `-p` is a port, so only those where it is the password are named.
    kind: 'password',
    pattern: /(?:\bsshpass|\b(?:docker|podman|az) login\b[^\n]{0,200}?) -p ?["']?([^\s"']{3,200})/,
    validate: isRealValue,
  },
  {
    // This matches a value in XML, a value in JSON that is itself inside a string, and a session cookie.
    kind: 'password',
    pattern: new RegExp(
      String.raw`${SECRET_NAME}(?:>([^<\n]{1,500})</|\\": ?\\"([^"\\\n]{1,500})\\")|(?:sess(?:ion)?_?id|\b_?session|\bconnect\.sid)=([\w%.+/=-]{12,500})`,
      'i',
    ),
    prefilter: /<\/|\\":|(?:id|session)=/i,
    validate: isRealValue,
  },
  { kind: 'password', pattern: /\b(?:pin|cvv2?|cvc|security code):?\s{1,3}(\d{3,6})(?![\w.,/-])/i },
  {
    kind: 'bearer',
    pattern: /(?:\bBearer|\bAuthorization["':\s]{1,5}(?:Basic|Token))\s+([\w.~+/-]{8,}=*)/i,
    validate: (value) => isRealValue(value) && !/^[A-Za-z][a-z]{1,14}\.?$/.test(value),
  },
  {
    kind: 'password',
    pattern: new RegExp(
      String.raw`${SECRET_NAME}["'”\]]{0,2}\s{0,20}(?:=>|:=|[:=])\s{0,20}(?:${QUOTED})`,
      'i',
    ),
    prefilter: NAME_PREFILTER,
    validate: (value, before) => isRealValue(value) && !/unexpected token\W*$/i.test(before),
  },
  {
    kind: 'password',
    pattern: new RegExp(
      String.raw`${SECRET_NAME}["']?(?:=|[ \t]{0,20}[:=](?![=>])[ \t]{0,20})["']?([^\s"'=:{[][^\n\t"']{0,500})`,
      'i',
    ),
    prefilter: NAME_PREFILTER,
    validate: unquotedSecretLength,
  },
  {
    // This matches a value beside or below its label, after a command-line option, or in a sentence.
    kind: 'password',
    pattern: new RegExp(
      String.raw`(?:(?<=^|[\n\t])${LABEL}|--[\w-]{0,30}${SECRET_NAME}|${SECRET_NAME} is:?)\s{1,20}(\S{6,500})`,
      'i',
    ),
    prefilter: NAME_PREFILTER,
    validate: looksLikePassword,
  },
  {
    // This matches a value after a label in another language, in a setting or in a sentence.
    kind: 'password',
    pattern: new RegExp(
      String.raw`(?:${PASSWORD_WORD})(?:["']? ?[:：=]| (?:ist|lautet|est|es|é|è):? |[は是为는])[ \t]{0,20}["'「]?([!#-&(-~]{4,200})`,
      'i',
    ),
    validate: looksLikePassword,
  },
];

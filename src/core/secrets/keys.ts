import type { SecretRule } from './rule.ts';

/**
 * The key formats of AWS, Google, GitHub and GitLab, Slack, Stripe, OpenAI and Anthropic, npm, and some
 * others.
 */
const KEY_FORMATS = [
  /(?:AKIA|ASIA|ABIA|ACCA)[A-Z\d]{12,}/,
  /AIza[\w-]{16,}|GOCSPX-[\w-]{12,}|ya29\.[\w.-]{16,}|AQ\.[\w-]{30,}|1\/\/0[\w-]{30,}/,
  /gh[pousr]_\w{16,}|github_pat_\w{16,}|glpat-[\w-]{16,}/,
  /(?:xox[abeoprs]|xapp)-[\w-]{10,}|https:\/\/hooks\.slack\.com\/\w+\/[\w/]{16,}/,
  /[srp]k_(?:live|test)_\w{8,}|whsec_[\w+/=]{16,}/,
  /sk-(?:(?:ant|proj|svcacct|admin)-[\w-]{12,}|[A-Za-z\d]{20}[\w-]*)/,
  /npm_[A-Za-z\d]{20,}/,
  /SG\.[\w-]{16,}\.[\w-]{16,}|hf_[A-Za-z\d]{30,}|pypi-[\w-]{40,}|shp(?:at|ss|ca)_[\da-f]{32}/,
];

const UUID_OR_HASH = /^\W*(?:[\da-f-]+|sha\d+[:-].*)\W*$/i;

/**
 * Random text switches between upper case, lower case and digits more often than words, identifiers and paths
 * do.
 */
export function looksRandom(value: string): boolean {
  const changes = value.match(/[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[A-Za-z])|[A-Z](?=[A-Z][a-z])/g) ?? [];
  return changes.length >= value.length / 5 && !UUID_OR_HASH.test(value);
}

const pemBoundary = (word: string): string =>
  String.raw`[-—]{0,6} ?${word} [A-Z\d ]{0,20}PRIVATE KEY(?: BLOCK)? ?[-—]{0,6}`;
const PEM_LINE = String.raw`[A-Za-z\d+/=]{16,100}`;

export const KEY_RULES: readonly SecretRule[] = [
  {
    kind: 'privateKey',
    // The BEGIN or the END line may be outside the screenshot.
    pattern: new RegExp(
      String.raw`${pemBoundary('BEGIN')}(?:[\s\S]{0,8000}?${pemBoundary('END')}|(?:\s+\S*${PEM_LINE}\S*){1,200})|(?<!\S)(?:${PEM_LINE}\s+){1,60}(?:\S{1,16}\s+)?${pemBoundary('END')}`,
    ),
  },
  { kind: 'jwt', pattern: /(?<![\w-])eyJ[\w-]{8,}(?:\.[\w-]*={0,2}){1,4}/ },
  {
    kind: 'apiKey',
    pattern: new RegExp(`(?<![A-Za-z\\d])(?:${KEY_FORMATS.map(({ source }) => source).join('|')})`),
  },
  {
    // An AWS secret key has no prefix.
    kind: 'apiKey',
    pattern: /(?<![\w/+.-])[A-Za-z\d/+]{40}(?![\w/+=.-])/,
    validate: looksRandom,
  },
];

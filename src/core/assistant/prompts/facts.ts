import type { MarkFact } from '../../redaction/marks.ts';
import type { Context } from '../context/context.ts';

const LONGEST_QUOTE = 3000;

/** More backticks than the text has in a row, so that it cannot close its own quotation. */
const fenceFor = (text: string, least: number): string =>
  '`'.repeat(Math.max(least, ...(text.match(/`+/g) ?? []).map(({ length }) => length + 1)));

function code(text: string): string {
  const [line, fence] = [text.replace(/\s+/g, ' '), fenceFor(text, 1)];
  return fence.length > 1 ? `${fence} ${line} ${fence}` : fence + line + fence;
}

type Line = string | false | undefined;

const list = (lines: readonly Line[]): string =>
  lines
    .filter(Boolean)
    .map((line) => `- ${line}`)
    .join('\n');
const named = (name: string, value?: string): Line => value && `${name}: ${code(value)}`;

/** A section with nothing in it is left out. */
export const sections = (bodies: Readonly<Record<string, string>>): string =>
  Object.entries(bodies)
    .filter(([, body]) => body)
    .map(([heading, body]) => `## ${heading}\n\n${body}`)
    .join('\n\n');

const markLine = ({ kind, label, over, element }: MarkFact): Line =>
  (label ?? over ?? element) &&
  [
    kind,
    label && code(label),
    over && `on ${code(over)}`,
    element && `at ${code(element.selector)}`,
    element?.styles && `with ${code(element.styles)}`,
  ]
    .filter(Boolean)
    .join(' ');

export const markList = ({ marks = [] }: Context): string => list(marks.map(markLine));

export const problemList = ({ errors = [], failedRequests = [] }: Context): string =>
  list([
    ...errors.map(({ kind, code: errorCode, file, line, message }) =>
      [
        kind,
        errorCode && code(errorCode),
        code(message),
        file && `at ${code(line ? `${file}:${line}` : file)}`,
      ]
        .filter(Boolean)
        .join(' '),
    ),
    ...failedRequests.map(
      ({ url, status }) => `${code(url)} ${status ? `answered ${status}` : 'got no answer'}`,
    ),
  ]);

export const environmentList = ({ page, terminal }: Context): string =>
  list([
    named('Page', page?.title),
    named('Address', page?.address),
    named('Viewport', page?.viewport),
    named('Browser', page?.browser),
    named('Command', terminal?.command),
    named('Folder', terminal?.folder),
    named('Branch', terminal?.branch),
  ]);

export function quotedText({ text = '' }: Context): string {
  const quote = text.slice(0, LONGEST_QUOTE);
  return quote && `${fenceFor(quote, 3)}text\n${quote}\n${fenceFor(quote, 3)}`;
}

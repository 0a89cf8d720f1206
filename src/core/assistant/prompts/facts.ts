import { code, codeBlock, escapeMarkdown, type Line, list, named } from '../../markdown.ts';
import type { MarkFact } from '../../redaction/marks.ts';
import type { Context } from '../context/context.ts';

const MAX_QUOTE_LENGTH = 3000;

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

export const problemList = ({ errors = [], failedRequests = [], loggedFailures = [] }: Context): string =>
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
    ...loggedFailures.map(
      ({ afterStep, what }) => `${code(what)}${afterStep ? ` after step ${afterStep}` : ''}`,
    ),
    ...failedRequests.map(
      ({ url, status }) => `${code(url)} ${status ? `answered ${status}` : 'got no answer'}`,
    ),
  ]);

export const gapList = ({ gaps = [] }: Context): string => list(gaps.map(escapeMarkdown));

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

export function shellCommands({ shell }: Context): string {
  if (!shell) return '';
  const commands = shell.commands.map(
    ({ command, folder, exitCode }) =>
      `In ${code(folder)}, ${exitCode === undefined ? 'with no exit code yet' : `exit code ${exitCode}`}:\n${codeBlock(command)}`,
  );
  return [shell.source, ...commands].join('\n\n');
}

export const quotedTranscript = ({ transcript, transcriptSource }: Context): string =>
  transcript ? `${transcriptSource}\n\n${codeBlock(transcript)}` : '';

export function quotedText({ text = '' }: Context): string {
  const quote = text.slice(0, MAX_QUOTE_LENGTH);
  return quote && codeBlock(quote);
}

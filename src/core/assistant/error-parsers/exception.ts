import { matchGroups } from './lines.ts';
import type { ErrorParser } from './parser.ts';

const EXCEPTION =
  /^(?:Exception in thread "[^"]*" )?(?<code>(?:[a-z]\w*\.)*[A-Z]\w+(?:Error|Exception)): (?<message>.+)/;
/** Matches documentation that describes an exception, and source code that maps its name to a value. */
const NOT_A_MESSAGE = /^(?:if|when|raised|thrown|an? \w+ (?:that|which))\b|=>|[,;{]$|^[\w.]+$/i;

/** Parses an exception that has no visible stack trace, so its language is unknown. */
export const parseException: ErrorParser = (line, at, lines) => {
  const { code, message } = matchGroups(line, EXCEPTION) ?? {};
  if (message && !NOT_A_MESSAGE.test(message) && lines[at - 1] !== 'Raises:')
    return { kind: 'exception', code, message };
};

import { parts } from './lines.ts';
import type { Reader } from './reader.ts';

const EXCEPTION =
  /^(?:Exception in thread "[^"]*" )?(?<code>(?:[a-z]\w*\.)*[A-Z]\w+(?:Error|Exception)): (?<message>.+)/;
/** Documentation explains an exception, and source code maps its name to a value. */
const NOT_A_MESSAGE = /^(?:if|when|raised|thrown|an? \w+ (?:that|which))\b|=>|[,;{]$|^[\w.]+$/i;

/** An exception with no stack in sight, which leaves its language unknown. */
export const readException: Reader = (line, at, lines) => {
  const { code, message } = parts(line, EXCEPTION) ?? {};
  if (message && !NOT_A_MESSAGE.test(message) && lines[at - 1] !== 'Raises:')
    return { kind: 'exception', code, message };
};

import { RE2JS } from 're2js';
import { messageOf } from '../error-message.ts';
import type { Span } from './rule.ts';

const LONGEST_LINE = 200;
const MOST_LINES = 200;
const MOST_STEPS = 1000;

/** The user's own words and patterns, and what is wrong with those that were left out. */
export interface OwnSecrets {
  readonly patterns: readonly RE2JS[];
  readonly problems: readonly string[];
}

/** RE2 takes time in proportion to the text, whatever the pattern, so none can run away. */
function compile(line: string): RE2JS {
  if (line.length > LONGEST_LINE) throw new Error(`it is longer than ${LONGEST_LINE} characters`);
  const [, source, flags] = /^\/(.+)\/([gimsu]*)$/.exec(line) ?? [];
  if (!source) return RE2JS.compile(line.split(/\s+/).map(RE2JS.quote).join('\\s*'), RE2JS.CASE_INSENSITIVE);
  if (/\(\?<?[=!]|\\[1-9]/.test(source)) throw new Error('lookarounds and back-references are not supported');
  const pattern = RE2JS.compile(
    RE2JS.translateRegExp(source),
    RE2JS.MULTILINE | (flags?.includes('i') ? RE2JS.CASE_INSENSITIVE : 0),
  );
  if (pattern.programSize() > MOST_STEPS) throw new Error('it repeats too much');
  return pattern;
}

/** One word or phrase on each line, or a regular expression between slashes. */
export function readOwnSecrets(setting: string): OwnSecrets {
  const lines = setting
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const patterns: RE2JS[] = [];
  const problems = lines.length > MOST_LINES ? [`Only the first ${MOST_LINES} lines are used.`] : [];
  for (const line of lines.slice(0, MOST_LINES)) {
    try {
      patterns.push(compile(line));
    } catch (error) {
      problems.push(
        `${line.slice(0, 40)} is not used: ${messageOf(error).replace('error parsing regexp: ', '')}.`,
      );
    }
  }
  return { patterns, problems };
}

export function ownSpans({ patterns }: OwnSecrets, text: string): Span[] {
  const spans: Span[] = [];
  for (const pattern of patterns) {
    for (const matcher = pattern.matcher(text); matcher.find(); ) {
      if (matcher.end() > matcher.start())
        spans.push({ kind: 'own', start: matcher.start(), end: matcher.end() });
    }
  }
  return spans;
}

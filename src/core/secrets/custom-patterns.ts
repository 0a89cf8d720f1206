import { RE2JS } from 're2js';
import { messageOf } from '../error-message.ts';

const MAX_LINE_LENGTH = 200;
const MAX_LINES = 200;
const MAX_PROGRAM_SIZE = 1000;

/** The user's own words and patterns, with a message for each line that could not be used. */
export interface CustomPatterns {
  readonly patterns: readonly RE2JS[];
  readonly problems: readonly string[];
}

/** RE2 runs in linear time for any pattern, so a user's pattern cannot hang the page by backtracking. */
function compile(line: string): RE2JS {
  if (line.length > MAX_LINE_LENGTH) throw new Error(`it is longer than ${MAX_LINE_LENGTH} characters`);
  const [, source, flags] = /^\/(.+)\/([gimsu]*)$/.exec(line) ?? [];
  if (!source) return RE2JS.compile(line.split(/\s+/).map(RE2JS.quote).join('\\s*'), RE2JS.CASE_INSENSITIVE);
  if (/\(\?<?[=!]|\\[1-9]/.test(source)) throw new Error('lookarounds and back-references are not supported');
  const pattern = RE2JS.compile(
    RE2JS.translateRegExp(source),
    RE2JS.MULTILINE | (flags?.includes('i') ? RE2JS.CASE_INSENSITIVE : 0),
  );
  if (pattern.programSize() > MAX_PROGRAM_SIZE) throw new Error('it repeats too much');
  return pattern;
}

/** Parses the setting, in which each line is a word, a phrase, or a regular expression between slashes. */
export function parseCustomPatterns(setting: string): CustomPatterns {
  const lines = setting
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const patterns: RE2JS[] = [];
  const problems = lines.length > MAX_LINES ? [`Only the first ${MAX_LINES} lines are used.`] : [];
  for (const line of lines.slice(0, MAX_LINES)) {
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

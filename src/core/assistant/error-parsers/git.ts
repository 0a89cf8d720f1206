import { matchGroups } from './lines.ts';
import { type ErrorParser, singleLineParser } from './parser.ts';

const CONFLICT = /^CONFLICT \((?<code>[\w/ ]+)\): (?<message>Merge conflict in (?<file>.+)|.+)/;
const UNMERGED = /^(?:both (?:modified|added|deleted)|(?:added|deleted) by (?:us|them)): (?<file>.+)/;
/** A marker has seven signs, but OCR often miscounts a repeated character. */
const MARKER = /^<{5,8} (?:HEAD|Updated upstream|[\w./-]+$)/;

const parseConflict: ErrorParser = (line) => {
  const found = matchGroups(line, CONFLICT, UNMERGED, MARKER);
  if (!found) return;
  const { code, file, message = line } = found;
  return { kind: 'git-conflict', code, file, message, subjects: [file], isSummary: !code };
};

export const GIT_PARSERS = [
  parseConflict,
  singleLineParser(
    'git',
    /^fatal: (?<message>(?:not a git repo|refusing to|Authentication failed|repository '|couldn't find remote|pathspec|Not possible to|Need to specify|The current branch|detected dubious).*)/,
    /^error: (?<message>(?:failed to push|Your local changes|pathspec|src refspec).*)/,
  ),
];

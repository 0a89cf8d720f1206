import { parts } from './lines.ts';
import { oneLine, type Reader } from './reader.ts';

const CONFLICT = /^CONFLICT \((?<code>[\w/ ]+)\): (?<message>Merge conflict in (?<file>.+)|.+)/;
const UNMERGED = /^(?:both (?:modified|added|deleted)|(?:added|deleted) by (?:us|them)): (?<file>.+)/;
/** OCR miscounts a run of one sign. */
const MARKER = /^<{5,8} (?:HEAD|Updated upstream|[\w./-]+$)/;

const readConflict: Reader = (line) => {
  const found = parts(line, CONFLICT, UNMERGED, MARKER);
  if (!found) return;
  const { code, file, message = line } = found;
  return { kind: 'git-conflict', code, file, message, subjects: [file], summary: !code };
};

export const GIT_READERS = [
  readConflict,
  oneLine(
    'git',
    /^fatal: (?<message>(?:not a git repo|refusing to|Authentication failed|repository '|couldn't find remote|pathspec|Not possible to|Need to specify|The current branch|detected dubious).*)/,
    /^error: (?<message>(?:failed to push|Your local changes|pathspec|src refspec).*)/,
  ),
];

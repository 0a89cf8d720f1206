import { diffArrays } from 'diff';
import type { TimeSpan } from '../clip/clip-time.ts';
import { type Correction, type WordChange, wordsIn } from './corrections.ts';

export function makeCorrection({ start, end }: TimeSpan, shown: string, typed: string): Correction {
  const [old, words] = [wordsIn(shown), wordsIn(typed)];
  const changes: WordChange[] = [];
  let position = 0;
  let isInChange = false;
  for (const { added, removed, value } of diffArrays(old, words)) {
    const open = isInChange ? changes.pop() : undefined;
    const first = position;
    if (!added) position += value.length;
    isInChange = added || removed;
    if (!isInChange) {
      if (open) changes.push(open);
      continue;
    }
    const { from = [], to = [] } = open ?? {};
    changes.push({
      from: removed ? [...from, ...value] : from,
      to: added ? [...to, ...value] : to,
      before: open ? open.before : old[first - 1],
      after: old[position],
    });
  }
  return { start, end, text: words.join(' '), changes };
}

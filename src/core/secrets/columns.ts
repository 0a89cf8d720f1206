import { type Rect, right, union } from '../geometry/geometry.ts';
import { type Fragment, joinFragments, startsLine } from '../text/page-text.ts';
import { isSecretLabel, looksLikePassword } from './credentials.ts';
import type { SecretSpan } from './rule.ts';

interface Cell {
  readonly start: number;
  readonly parts: Fragment[];
}

function toTableRows(fragments: readonly Fragment[]): Cell[][] {
  const rows: Cell[][] = [];
  for (const [start, fragment] of fragments.entries()) {
    if (start === 0 || startsLine(fragment)) rows.push([{ start, parts: [fragment] }]);
    else if (fragment.lead?.includes('\t')) rows.at(-1)?.push({ start, parts: [fragment] });
    else rows.at(-1)?.at(-1)?.parts.push(fragment);
  }
  return rows;
}

/** Finds table cells under a heading such as "Password". The spans index fragments, not characters. */
export function findColumnSecrets(fragments: readonly Fragment[]): SecretSpan[] {
  const spans: SecretSpan[] = [];
  let headings: Rect[] = [];
  for (const row of toTableRows(fragments)) {
    if (row.length < 2) {
      headings = [];
      continue;
    }
    for (const { start, parts } of row) {
      const [text, box] = [joinFragments(parts).trim(), union(parts)];
      const isBelow = headings.some((heading) => heading.x < right(box) && box.x < right(heading));
      if (isBelow && /^\S{6,}$/.test(text) && looksLikePassword(text))
        spans.push({ kind: 'password', start, end: start + parts.length });
      else if (!isBelow && isSecretLabel(text)) headings.push(box);
    }
  }
  return spans;
}

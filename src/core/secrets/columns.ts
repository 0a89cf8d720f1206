import { bottom, right } from '../geometry/geometry.ts';
import type { Layout, Phrase } from './phrases.ts';

/** In lines. Rows with pictures or wrapped cells stand this far apart. */
const MAX_ROW_GAP = 6;
const MAX_PLAIN_GAP = 3;

/** Whether labels make up most of the phrase's line, as in a table's head or a form, and unlike in a table's body. */
function isAmongLabels(phrase: Phrase, layout: Layout): boolean {
  const row = layout.row(phrase);
  return Boolean(phrase.meaning) && 2 * (1 + row.filter(({ meaning }) => meaning).length) > row.length;
}

const isAligned = (a: Phrase, b: Phrase): boolean =>
  [0, 0.5, 1].some((share) => Math.abs(a.x + share * a.width - b.x - share * b.width) < a.height / 3);

/** The lines of the cells under a heading, as far as the table goes. */
export function columnUnder(heading: Phrase, layout: Layout): Phrase[] {
  const headings = layout.row(heading);
  const [before, after] = [
    headings.findLast(({ x }) => x < heading.x),
    headings.find(({ x }) => x > heading.x),
  ];
  const spansColumns = (cell: Phrase): boolean =>
    Boolean((after && right(cell) > after.x + after.width / 2) || (before && cell.x < before.x));
  const cells: Phrase[] = [];

  /** After a gap, a card gives a value a label of its own, and another table has other columns. */
  function startsOtherBlock(cell: Phrase, last: Phrase): boolean {
    const row = layout.row(cell);
    const hasOwnLabel = row.findLast(({ x }) => x < cell.x)?.meaning !== undefined;
    if (hasOwnLabel && cell.y - bottom(last) > MAX_PLAIN_GAP * cell.height) return true;
    const lastStep = last.y - (cells.at(-2) ?? heading).y;
    const known = [...headings, ...layout.row(last)];
    const strays = row.filter((other) => !known.some((above) => isAligned(above, other)));
    return (
      lastStep > 0 && cell.y - last.y > 1.5 * lastStep && strays.length >= 2 && 2 * strays.length > row.length
    );
  }

  let last = heading;
  for (let cell = layout.below(last, MAX_ROW_GAP, heading); cell; ) {
    if (isAmongLabels(cell, layout) || startsOtherBlock(cell, last)) break;
    const isAlone = layout.near(cell, 1.2).length === 0;
    const isWrapped = cell.y - bottom(last) < cell.height * 0.6 && last !== heading;
    // A line that has no other cell beside it is a heading or a paragraph after the table.
    if (headings.length > 0 && isAlone && !isWrapped && cells.length > 0) break;
    if (!spansColumns(cell) || cells.length === 0) cells.push(cell);
    last = cell;
    cell = layout.below(last, MAX_ROW_GAP, heading);
  }
  return cells;
}

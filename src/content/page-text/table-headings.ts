import { fieldKindOf, type Meaning, meaningOf } from '../../core/secrets/labels.ts';
import type { FieldKind } from '../../core/text/page-text.ts';

export const CELL = 'td, th, [role=cell], [role=gridcell], [role=rowheader]';
const ROW = 'tr, [role=row]';
const TABLE = 'table, [role=table], [role=grid], [role=treegrid]';
const HEADING = 'th:not([scope=row]), thead td, [role=columnheader]';
const NOT_LABEL_TEXT = 'select, textarea, svg, style, script, [aria-hidden=true]';
const MAX_LABEL_NODES = 20;
const MAX_ROWS_AROUND = 20;

function labelText(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue ?? '';
  if (node.nodeType !== Node.ELEMENT_NODE || (node as Element).matches(NOT_LABEL_TEXT)) return '';
  return [...node.childNodes].map(labelText).join('');
}

export const meaningOfElement = (label?: Element | null): Meaning | undefined =>
  label && label.getElementsByTagName('*').length <= MAX_LABEL_NODES
    ? meaningOf(labelText(label).replace(/\s+/g, ' ').trim())
    : undefined;

interface Heading {
  readonly element: Element;
  readonly rect: DOMRect;
  readonly kind: FieldKind;
}

/** The headings of a table's columns, with the lowest row of them first. They may have scrolled out of sight. */
function headingsOf(table: Element): Heading[] {
  const rows = [table.querySelector(ROW), ...table.querySelectorAll(':scope > thead > tr')];
  const cells = [...new Set(rows)].reverse().flatMap((row) => {
    const own = [...(row?.querySelectorAll(`${CELL}, [role=columnheader]`) ?? [])].filter(
      (cell) => cell.closest(ROW) === row,
    );
    const isMarked = own.every((cell) => cell.matches(HEADING) || !cell.textContent.trim());
    const isMostlyLabels = 2 * own.filter(meaningOfElement).length > own.length;
    return own.length > 1 && (isMarked || isMostlyLabels) ? own : [];
  });
  const meanings = cells.map(meaningOfElement);
  const around = [...meanings, meaningOfElement(table.querySelector('caption'))];
  return cells.map((element, index) => ({
    element,
    rect: element.getBoundingClientRect(),
    kind: fieldKindOf(meanings[index] ?? 'other', () => around),
  }));
}

/** Returns a function that tells what a cell holds, by the heading of its column or the label before it in its row. */
export function cellLabels(): (cell: Element) => FieldKind | undefined {
  const tables = new Map<Element, Heading[]>();
  return (cell) => {
    const table = cell.closest(TABLE);
    // A cell that holds a table or a form only lays the page out.
    if (!table || cell.querySelector('table, form, dl')) return undefined;
    const headings = tables.get(table) ?? headingsOf(table);
    tables.set(table, headings);
    if (headings.some(({ element }) => element === cell)) return undefined;

    // Places are compared instead of indexes, which spanned and hidden cells would shift.
    const { left, right } = cell.getBoundingClientRect();
    const middle = (left + right) / 2;
    const column = headings.find(({ rect }) => rect.left <= middle && middle < rect.right);
    const isInColumn = column && right - left < 1.5 * column.rect.width;
    if (isInColumn && column.kind !== 'other') return column.kind;

    const before = cell.previousElementSibling;
    const isRowLabel = headings.length <= 2 || before?.matches('th, [role=rowheader]');
    const meaning =
      meaningOf(cell.getAttribute('data-label') ?? '') ?? (isRowLabel ? meaningOfElement(before) : undefined);
    const rowLabels = (): (Meaning | undefined)[] =>
      [...table.querySelectorAll(ROW)]
        .slice(0, MAX_ROWS_AROUND)
        .map((row) => meaningOfElement(row.firstElementChild));
    if (meaning) return fieldKindOf(meaning, rowLabels);
    return isInColumn ? 'other' : undefined;
  };
}

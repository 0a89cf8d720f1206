import { isOnSameLine, type Rect, right } from '../../core/geometry/geometry.ts';
import { namesSensitiveField } from '../../core/steps/sensitive-names.ts';
import { elementsFrom } from '../shadow-dom.ts';
import { captionBeside, labelsOf, textOf } from './accessibility.ts';
import { boxOf, documentIn } from './page-tree.ts';

const FIELDS =
  'textarea, select, input:not([type=hidden], [type=checkbox], [type=radio], [type=submit], [type=button])';
const AUTOCOMPLETE = /password|one-time-code|\bcc-/i;
const NAMING_ATTRIBUTES = ['name', 'id', 'placeholder', 'label', 'title'];
/** The boxes over which a value is split are no wider than this, and no further apart, in CSS pixels. */
const BOX_WIDTH = 100;
const BOX_GAP = 60;
/** This many boxes of one character each are taken for a code, whatever they are called. */
const CODE_BOXES = 4;

/** A field stays sensitive when "Show password" turns it into plain text. */
const known = new WeakSet<Element>();

const valueIn = (field: Element): string => (field as HTMLInputElement).value;

/** The fields in a page, its same-origin frames and its shadow roots, closed ones too. */
const fieldsIn = (page: Document | null): Element[] =>
  (page?.documentElement ? elementsFrom(page.documentElement) : []).flatMap((element) =>
    element.matches(FIELDS) ? element : fieldsIn(documentIn(element)),
  );

const namesOf = (element: Element): string[] => [
  ...NAMING_ATTRIBUTES.flatMap((name) => element.getAttribute(name) ?? []),
  ...labelsOf(element),
];

function saysItIsSensitive(field: Element): boolean {
  // A custom element often keeps the label to itself, and wraps a bare field.
  const { host } = field.getRootNode() as Partial<ShadowRoot>;
  const described = host?.localName.includes('-') ? [field, host] : [field];
  const names = described.flatMap(namesOf);
  if (labelsOf(field).length === 0 && !field.matches('textarea, [type=email], [type=search]'))
    names.push(captionBeside(field));
  return (
    field.matches('[type=password]') ||
    described.some((element) => AUTOCOMPLETE.test(element.getAttribute('autocomplete') ?? '')) ||
    names.some((name) => namesSensitiveField(name, field.localName === 'textarea')) ||
    /disc|circle|square/.test(getComputedStyle(field).getPropertyValue('-webkit-text-security'))
  );
}

function isBox(field: Element): boolean {
  const { offsetWidth: width, maxLength } = field as HTMLInputElement;
  return (
    field.localName === 'input' && width > 0 && (width <= BOX_WIDTH || (maxLength > 0 && maxLength <= 4))
  );
}

function areNeighbours(first: Element, second: Element): boolean {
  if (!isBox(first) || !isBox(second)) return false;
  const [a, b] = [boxOf(first), boxOf(second)];
  return isOnSameLine(a, b) && Math.max(b.x - right(a), a.x - right(b)) <= BOX_GAP;
}

/** Groups the small boxes that stand side by side. Any other field is a row by itself. */
function rowsOf(fields: readonly Element[]): Element[][] {
  const rows: Element[][] = [];
  for (const [index, field] of fields.entries()) {
    const before = fields[index - 1];
    if (before && areNeighbours(before, field)) rows.at(-1)?.push(field);
    else rows.push([field]);
  }
  return rows;
}

/** What a row is called as a whole: by its group, or by the text just before it. */
function namesOfRow(row: readonly Element[]): string[] {
  let around = row[0]?.parentElement;
  while (around && !around.contains(row.at(-1) ?? null)) around = around.parentElement;
  if (!around) return [];
  const group = around.closest('fieldset, [role=group]') ?? around;
  const legend = group.querySelector(':scope > legend');
  return [
    ...namesOf(around),
    ...namesOf(group),
    legend ? textOf(legend) : '',
    captionBeside(around, row.length),
  ];
}

function isSensitiveRow(row: readonly Element[]): boolean {
  const isFound =
    row.some((field) => known.has(field) || saysItIsSensitive(field)) ||
    row.filter((field) => field.matches('[maxlength="1"]')).length >= CODE_BOXES ||
    (row.length > 1 && namesOfRow(row).some((name) => namesSensitiveField(name)));
  if (isFound) for (const field of row) known.add(field);
  return isFound;
}

/** For a password, code or card field, all the boxes that share its value. For any other element, none. */
export function sensitiveRowOf(field: Element): Element[] {
  if (!field.matches(FIELDS)) return [];
  const row = (isBox(field) && rowsOf(fieldsIn(document)).find((one) => one.includes(field))) || [field];
  return isSensitiveRow(row) ? row : [];
}

export const isSensitive = (field: Element): boolean => known.has(field) || sensitiveRowOf(field).length > 0;

/** What a row holds: in each box, and as a whole. */
export const valuesIn = (row: readonly Element[]): string[] =>
  [...new Set([...row.map(valueIn), row.map(valueIn).join('')])].filter(Boolean);

const sensitiveRows = (): Element[][] => rowsOf(fieldsIn(document)).filter(isSensitiveRow);

export const secretsInFields = (): string[] => sensitiveRows().flatMap(valuesIn);

/** An unseen field has an empty box. */
export const sensitiveFieldBoxes = (): Rect[] => sensitiveRows().flat().map(boxOf);

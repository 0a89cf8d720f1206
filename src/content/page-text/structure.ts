// Reads what the markup says that a value is. Only the kind is kept, so no label outlives its blur.

import { fieldKindOf, type Meaning, meaningOf } from '../../core/secrets/labels.ts';
import type { Field, FieldKind } from '../../core/text/page-text.ts';
import type { Box } from './box.ts';
import { CELL, cellLabels, meaningOfElement } from './table-headings.ts';

/** The tokens of `autocomplete`, the properties of schema.org, and the classes of microformats. */
const TOKENS: readonly (readonly [FieldKind, RegExp])[] = [
  ['name', /^(p-)?((given|family|additional|cc)-?name|cc-(given|family|additional)-name)$/i],
  ['address', /^(p-)?(street-?address|address(-line\d)?|postal-?code|adr)$/i],
  ['birthDate', /^((dt-)?bday(-day|-month|-year)?|birthDate)$/i],
  ['phone', /^((p-)?tel(-national|-local)?|telephone|faxNumber)$/i],
  ['password', /^(current|new)-password$/i],
];
const CONTROL = 'input, textarea, select';
const MENU_ENTRY = 'nav a, [role=navigation] a, [role=menuitem], [role=tab]';
const MAX_LABELS_AROUND = 30;

const kindOfTokens = (tokens: string | null): FieldKind | undefined =>
  TOKENS.find(([, pattern]) => tokens?.split(/[\s:]+/).some((token) => pattern.test(token)))?.[0];

function labelledBy(element: Element): (Element | null)[] {
  const root = element.getRootNode() as Document | ShadowRoot;
  return (element.getAttribute('aria-labelledby')?.split(/\s+/) ?? []).map((id) => root.getElementById(id));
}

/** The label that the user sees comes first, and the control's name in the code last. */
function meaningOfControl(control: Element): Meaning | undefined {
  const labels = [...((control as HTMLInputElement).labels ?? []), ...labelledBy(control)];
  const names = ['aria-label', 'placeholder', 'name', 'id'].map((name) => control.getAttribute(name) ?? '');
  const legend = control.closest('fieldset')?.querySelector('legend');
  return [
    ...labels.map(meaningOfElement),
    ...names.map((name) => meaningOf(name.replace(/^.*\[(?=\w+\]$)/, ''))),
    meaningOfElement(legend) === 'birthDate' ? ('birthDate' as const) : undefined,
  ].find(Boolean);
}

function kindOfControl(control: HTMLInputElement): FieldKind | undefined {
  // An empty control shows its placeholder, which may be the label of a neighbour.
  if (!control.value || /^(submit|button|reset)$/.test(control.type)) return 'other';
  const autocomplete = control.getAttribute('autocomplete');
  if (/(^|\s)name$/.test(autocomplete ?? '')) return 'name';
  const meaning = meaningOfControl(control);
  const declared = kindOfTokens(autocomplete) ?? (control.type === 'tel' ? 'phone' : undefined);
  // Pages put `new-password` on any field, to keep the browser from filling it.
  if (declared && !(declared === 'password' && meaning)) return declared;
  const controls = (): Element[] => [...(control.form ?? control.ownerDocument).querySelectorAll(CONTROL)];
  return meaning && fieldKindOf(meaning, () => controls().slice(0, MAX_LABELS_AROUND).map(meaningOfControl));
}

function kindOfMicrodata(element: Element): FieldKind | undefined {
  const property = element.getAttribute('itemprop') ?? element.getAttribute('property');
  if (property && /(^|[\s:])name$/.test(property)) {
    const scope = element.parentElement?.closest('[itemscope], [typeof]');
    const type = scope?.getAttribute('itemtype') ?? scope?.getAttribute('typeof');
    return type ? (/(Person|Patient)$/.test(type) ? 'name' : 'other') : undefined;
  }
  if (!property && element.hasAttribute('class') && element.closest('.h-card, .vcard'))
    return element.matches('.p-name, .fn') ? 'name' : kindOfTokens(element.getAttribute('class'));
  return kindOfTokens(property);
}

function kindOfDefinition(definition: Element): FieldKind | undefined {
  let term = definition.previousElementSibling;
  while (term?.localName === 'dd') term = term.previousElementSibling;
  const meaning = meaningOfElement(term);
  const terms = (): Element[] => [...(definition.closest('dl')?.querySelectorAll('dt') ?? [])];
  return meaning && fieldKindOf(meaning, () => terms().slice(0, MAX_LABELS_AROUND).map(meaningOfElement));
}

/** Returns a function that tells which labelled value a box belongs to, if any. */
export function findFields(): (box: Box) => Field | undefined {
  const fields = new Map<Box, Field | undefined>();
  const kindOfCell = cellLabels();

  function kindOf(element: Element): FieldKind | undefined {
    if (element.matches(CONTROL)) return kindOfControl(element as HTMLInputElement);
    if (element.matches('a[href^="tel:"]')) return 'phone';
    // "Contact" in a site's menu leads to a page, and labels neither the next entry nor the heading under it.
    if (element.matches(MENU_ENTRY) && meaningOfElement(element) === 'person') return 'other';
    const declared = kindOfMicrodata(element);
    if (declared) return declared;
    if (element.localName === 'dd') return kindOfDefinition(element);
    return element.matches(CELL) ? kindOfCell(element) : undefined;
  }

  function fieldOf(box: Box): Field | undefined {
    if (fields.has(box)) return fields.get(box);
    const outer = box.parent && fieldOf(box.parent);
    // A button beside a value, such as "Copy", is no part of it.
    const kind =
      outer && box.element.localName === 'button' && outer.kind !== 'name' ? 'other' : kindOf(box.element);
    const isPart = !kind || (kind === outer?.kind && !box.element.matches(`${CELL}, ${CONTROL}`));
    const field = isPart ? outer : { kind, id: box.index };
    fields.set(box, field);
    return field;
  }
  return fieldOf;
}

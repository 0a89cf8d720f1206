import { computeAccessibleName, getRole } from 'dom-accessibility-api';
import { shortenName } from '../../core/steps/shorten-name.ts';
import { isTag, parentOf } from './page-tree.ts';

const MAX_NAME_LENGTH = 80;
/** Icon fonts draw with the private use area, which reads as nothing. */
const ICON_GLYPHS = /\p{Private_Use}/gu;

export const tidy = (text: string | null | undefined): string =>
  (text ?? '')
    .replace(/[\u200b\u00ad]/g, '')
    .replace(/\s+/g, ' ')
    .trim();

/** The ARIA role, following Playwright where it departs from the library. */
export function roleOf(element: Element): string {
  const role = getRole(element);
  if (element.hasAttribute('role')) return role ?? '';
  if (isTag(element, 'summary')) return '';
  if (!role && isTag(element, 'input') && element.type !== 'hidden') {
    return element.type === 'file' ? 'button' : 'textbox';
  }
  return role ?? '';
}

export const accessibleName = (element: Element, withPseudoElements = false): string =>
  tidy(computeAccessibleName(element, { computedStyleSupportsPseudoElements: withPseudoElements })) ||
  tidy(element.getAttribute('placeholder'));

const NAMED_OTHERWISE =
  'input, select, textarea, [alt], [title], [aria-label], [aria-labelledby], [aria-owns], [aria-valuenow]';

/** A quick test that spares computing thousands of names on a long page. It cannot see into shadow roots. */
export function couldBeNamed(element: Element, name: string): boolean {
  const text = tidy(element.textContent);
  return (
    name.split(' ').every((word) => text.includes(word)) ||
    element.matches(NAMED_OTHERWISE) ||
    element.querySelector(NAMED_OTHERWISE) !== null ||
    (isTag(element, 'button') && element.labels.length > 0)
  );
}

/** The text in an element, without that of scripts and styles. */
export function textOf(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue ?? '';
  if (/^(script|style|noscript)$/i.test(node.nodeName)) return '';
  return [...node.childNodes, ...((node as Element).shadowRoot?.childNodes ?? [])].map(textOf).join('');
}

/** What Playwright's `getByLabel` compares. */
export function labelsOf(element: Element): string[] {
  const root = element.getRootNode() as Document;
  const ids = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const referenced = ids.flatMap((id) => root.getElementById(id) ?? []);
  const own = tidy(element.getAttribute('aria-label'));
  if (own && referenced.length === 0) return [own];
  const labels = referenced.length > 0 ? referenced : [...((element as HTMLInputElement).labels ?? [])];
  return labels.map((label) => tidy(textOf(label)));
}

// biome-ignore lint/performance/useDomNodeTextContent: Only the text on screen is wanted, with its line breaks.
export const shownText = (element: Element): string => (element as HTMLElement).innerText ?? textOf(element);

const isField = (element: Element): boolean =>
  element.matches('input, textarea, select') || (element as HTMLElement).isContentEditable;

/** The caption that a sighted user takes for the label of a field that has none, or of an element around `count` fields. */
export function captionBeside(field: Element, count = 1): string {
  let around = parentOf(field);
  for (let depth = 0; around && depth < 3; depth++, around = parentOf(around)) {
    if (around.querySelectorAll('input, textarea, select').length > count) break;
    const caption = [...around.childNodes]
      .filter((node) => !node.contains(field) && node.nodeName !== 'BUTTON')
      .map((node) => (node.nodeType === Node.ELEMENT_NODE ? shownText(node as Element) : textOf(node)))
      .map((text) => tidy(text.trim().split('\n')[0]))
      .find(Boolean);
    if (caption) return caption.length <= MAX_NAME_LENGTH ? caption : '';
  }
  return '';
}

/** What a sentence calls the element: its label or accessible name, or else the best that the page offers. */
export function readableName(element: Element): string {
  const [label] = isField(element) ? ((element as HTMLInputElement).labels ?? []) : [];
  const name =
    // A reader looks for the label on screen, even where `aria-label` gives the field another name.
    (label && !label.contains(element) && tidy(shownText(label))) ||
    tidy(accessibleName(element).replace(ICON_GLYPHS, '')) ||
    (isField(element) ? captionBeside(element) : tidy(shownText(element).replace(ICON_GLYPHS, ''))) ||
    tidy(element.querySelector('img[alt]')?.getAttribute('alt')) ||
    tidy(element.getAttribute('name') ?? element.getAttribute('data-testid') ?? element.getAttribute('id'));
  if (name.length > MAX_NAME_LENGTH) return shortenName(name, MAX_NAME_LENGTH);
  return name.replace(/\s*[:*]+$/, '') || name;
}

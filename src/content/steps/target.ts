import { isInaccessible } from 'dom-accessibility-api';
import type { Locator, Target } from '../../core/steps/steps.ts';
import {
  accessibleName,
  couldBeNamed,
  labelsOf,
  readableName,
  roleOf,
  shownText,
  textOf,
  tidy,
} from './accessibility.ts';
import { elementsOf, framesAround, parentOf } from './page-tree.ts';
import { isSensitive } from './sensitive-fields.ts';

const MAX_TEXT_LENGTH = 120;
/** Ids that a framework numbers differ from one visit to the next. */
const STABLE_ID = /^[a-z][a-z_-]*\d?$/i;
const STATE_CLASS = /active|focus|hover|select|open|dirty|touched|valid|pristine|empty|error|checked/i;

/** Selectors for the element alone, the most lasting first. None depends on what a field holds. */
function simpleSelectors(element: Element): string[] {
  const tag = CSS.escape(element.localName);
  const id = element.getAttribute('id') ?? '';
  const name = element.getAttribute('name') ?? '';
  const classes = [...element.classList].filter((word) => STABLE_ID.test(word) && !STATE_CLASS.test(word));
  return [
    ...(STABLE_ID.test(id) ? [`#${id}`] : []),
    ...(/^[\w.[\]-]+$/.test(name) ? [`${tag}[name="${name}"]`] : []),
    ...classes.map((word) => `${tag}.${word}`),
    tag,
  ];
}

/** The shortest chain of children that matches the element alone. As in Playwright, `>` enters a shadow root. */
function cssSelector(element: Element, all: Element[]): string {
  const chain: string[] = [];
  let rivals = all;
  for (let link: Element | undefined = element; link; link = parentOf(link)) {
    const matching = (selector: string) => rivals.filter((rival) => rival.matches(selector));
    const unique = simpleSelectors(link).find((selector) => matching(selector).length === 1);
    if (unique) return [unique, ...chain].join(' > ');
    const { localName } = link;
    const siblings = [...(link.parentNode?.children ?? [])].filter((other) => other.localName === localName);
    const place = siblings.length > 1 ? `:nth-of-type(${siblings.indexOf(link) + 1})` : '';
    const selector = CSS.escape(localName) + place;
    chain.unshift(selector);
    const left = matching(selector);
    if (left.length === 1) break;
    rivals = left.flatMap((rival) => parentOf(rival) ?? []);
  }
  return chain.join(' > ');
}

function locatorsOf(element: Element): Locator[] {
  const all = elementsOf(element.ownerDocument);
  const found: Locator[] = [];
  const isUnique = (text: string, matches: (other: Element) => boolean): boolean =>
    text !== '' &&
    text.length <= MAX_TEXT_LENGTH &&
    matches(element) &&
    !all.some((other) => other !== element && matches(other));

  const [role, name] = [roleOf(element), accessibleName(element)];
  const hasShadowRoots = all.some((other) => other.shadowRoot);
  const hasRoleAndName = (other: Element) =>
    roleOf(other) === role &&
    (hasShadowRoots || couldBeNamed(other, name)) &&
    accessibleName(other) === name &&
    !isInaccessible(other);
  // The library and Playwright space generated content differently, so a name that has some is not relied on.
  if (role && name === accessibleName(element, true) && isUnique(name, hasRoleAndName)) {
    found.push({ by: 'role', role, name });
  }

  const [label = ''] = labelsOf(element);
  if (isUnique(label, (other) => labelsOf(other).includes(label))) found.push({ by: 'label', text: label });

  for (const [by, attribute] of [
    ['testId', 'data-testid'],
    ['placeholder', 'placeholder'],
  ] as const) {
    const text = element.getAttribute(attribute) ?? '';
    if (isUnique(text, (other) => other.getAttribute(attribute) === text)) found.push({ by, text });
  }

  if (!element.matches('input, textarea, select, :read-write')) {
    const text = tidy(textOf(element));
    // Playwright takes the innermost element with the text, and a click on that reaches this one.
    const isOrHolds = (other: Element) => other.contains(element) || element.contains(other);
    const hasText = (other: Element) =>
      other === element || (!isOrHolds(other) && tidy(other.textContent) === text);
    if (isUnique(text, hasText)) found.push({ by: 'text', text });
  }
  return [...found, { by: 'css', text: cssSelector(element, all) }];
}

/** Describes an element as it is now. A replay acts on `handle`, which is the label of a restyled checkbox. */
export function describeTarget(element: Element, handle = element): Target {
  const label = element.closest('label');
  // The accessible name of one box in a shared label holds the values of the others.
  const isAmongSecrets = label && label.querySelectorAll('input').length > 1 && isSensitive(element);
  return {
    name: isAmongSecrets ? tidy(shownText(label)) : readableName(element),
    role: roleOf(element),
    locators: locatorsOf(handle).filter(({ by }) => !isAmongSecrets || by !== 'role'),
    frames: framesAround(element)
      .reverse()
      .map((frame) => cssSelector(frame, elementsOf(frame.ownerDocument))),
  };
}

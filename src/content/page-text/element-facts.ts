import { bareAddress } from '../../core/capture/page-address.ts';
import type { ElementFacts, PageFacts } from '../../core/text/page-text.ts';
import type { Box } from './box.ts';

const MAX_ELEMENTS = 800;
const MAX_REQUESTS = 20;
const MIN_SIDE = 6;
const MAX_VALUE_LENGTH = 120;

const BOX_STYLES =
  'display position flex-direction gap margin padding background-color border border-radius box-shadow'.split(
    ' ',
  );
const TEXT_STYLES = 'color font-family font-size font-weight line-height text-align'.split(' ');
const DEFAULT_VALUE = /^(none|normal|static|block|inline|row|start|0px( none.*)?|rgba\(0, 0, 0, 0\))$/;

const hasOwnText = (element: Element): boolean =>
  element.matches('input, textarea, select') ||
  [...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.nodeValue?.trim());

function nameOf(element: Element): string {
  // On a form, the `id` property can be shadowed by a field of that name.
  const id = element.getAttribute('id');
  const names = id
    ? [`#${CSS.escape(id)}`]
    : [...element.classList].slice(0, 3).map((name) => `.${CSS.escape(name)}`);
  return (element.localName + names.join('')).slice(0, MAX_VALUE_LENGTH);
}

const selectorOf = (box: Box, depth = 3): string =>
  box.parent && depth > 1 && !box.element.hasAttribute('id')
    ? `${selectorOf(box.parent, depth - 1)} > ${nameOf(box.element)}`
    : nameOf(box.element);

/** Records the elements on screen, so that a mark can later be matched to the element that it points at. */
export function* collectElementFacts(boxes: readonly Box[]): Generator<void, ElementFacts[]> {
  const noted: ElementFacts[] = [];
  for (const box of boxes) {
    const { shown, style } = box.look ?? {};
    if (!shown || !style || Math.min(shown.width, shown.height) < MIN_SIDE || box.element.matches('svg *'))
      continue;
    const styles = (hasOwnText(box.element) ? [...TEXT_STYLES, ...BOX_STYLES] : BOX_STYLES)
      .map((name) => [name, style.getPropertyValue(name).slice(0, MAX_VALUE_LENGTH)] as const)
      .filter(([, value]) => value && !DEFAULT_VALUE.test(value))
      .map((declaration) => declaration.join(': '));
    noted.push({ ...shown, selector: selectorOf(box), styles: styles.join('; ') });
    yield;
  }
  // Past the limit, the smallest elements are dropped.
  const kept = new Set(
    noted.toSorted((a, b) => b.width * b.height - a.width * a.height).slice(0, MAX_ELEMENTS),
  );
  return noted.filter((element) => kept.has(element));
}

export function pageFacts(): PageFacts {
  const entries = [
    ...performance.getEntriesByType('navigation'),
    ...performance.getEntriesByType('resource'),
  ] as PerformanceResourceTiming[];
  // Another origin hides its status, so only for the page's own does 0 mean that no answer came.
  const hasFailed = ({ name, responseStatus }: PerformanceResourceTiming): boolean =>
    responseStatus >= 400 || (responseStatus === 0 && name.startsWith(`${location.origin}/`));
  return {
    viewport: `${innerWidth} × ${innerHeight} at ${Number(devicePixelRatio.toFixed(2))}×`,
    language: document.documentElement.lang.slice(0, MAX_VALUE_LENGTH),
    failedRequests: entries
      .filter(hasFailed)
      .slice(-MAX_REQUESTS)
      .map(({ name, responseStatus }) => ({ url: bareAddress(name), status: responseStatus })),
  };
}

import { bareAddress } from '../../core/address.ts';
import type { NotedElement, PageFacts } from '../../core/text/reading.ts';
import type { Box } from './box.ts';

const MOST_ELEMENTS = 800;
const MOST_REQUESTS = 20;
const SMALLEST_SIDE = 6;
const LONGEST_VALUE = 120;

const LOOK =
  'display position flex-direction gap margin padding background-color border border-radius box-shadow'.split(
    ' ',
  );
const LETTERING = 'color font-family font-size font-weight line-height text-align'.split(' ');
const UNREMARKABLE = /^(none|normal|static|block|inline|row|start|0px( none.*)?|rgba\(0, 0, 0, 0\))$/;

const hasOwnText = (element: Element): boolean =>
  element.matches('input, textarea, select') ||
  [...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.nodeValue?.trim());

function nameOf(element: Element): string {
  // A form's `id` may be one of its fields.
  const id = element.getAttribute('id');
  const names = id
    ? [`#${CSS.escape(id)}`]
    : [...element.classList].slice(0, 3).map((name) => `.${CSS.escape(name)}`);
  return (element.localName + names.join('')).slice(0, LONGEST_VALUE);
}

const selectorOf = (box: Box, depth = 3): string =>
  box.parent && depth > 1 && !box.element.hasAttribute('id')
    ? `${selectorOf(box.parent, depth - 1)} > ${nameOf(box.element)}`
    : nameOf(box.element);

/** What a mark may later point at. */
export function* noteElements(boxes: readonly Box[]): Generator<void, NotedElement[]> {
  const noted: NotedElement[] = [];
  for (const box of boxes) {
    const { shown, style } = box.look ?? {};
    if (
      !shown ||
      !style ||
      Math.min(shown.width, shown.height) < SMALLEST_SIDE ||
      box.element.matches('svg *')
    )
      continue;
    const styles = (hasOwnText(box.element) ? [...LETTERING, ...LOOK] : LOOK)
      .map((name) => [name, style.getPropertyValue(name).slice(0, LONGEST_VALUE)] as const)
      .filter(([, value]) => value && !UNREMARKABLE.test(value))
      .map((declaration) => declaration.join(': '));
    noted.push({ ...shown, selector: selectorOf(box), styles: styles.join('; ') });
    yield;
  }
  // On a crowded page, the smallest go.
  const kept = new Set(
    noted.toSorted((a, b) => b.width * b.height - a.width * a.height).slice(0, MOST_ELEMENTS),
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
    failedRequests: entries
      .filter(hasFailed)
      .slice(-MOST_REQUESTS)
      .map(({ name, responseStatus }) => ({ url: bareAddress(name), status: responseStatus })),
  };
}

// Elements of a frame are not instances of this window's classes, so nothing here uses `instanceof`.

import type { Rect } from '../../core/geometry/geometry.ts';

export const isTag = <Tag extends keyof HTMLElementTagNameMap>(
  element: Element,
  tag: Tag,
): element is HTMLElementTagNameMap[Tag] => element.localName === tag;

export const parentOf = (element: Element): Element | undefined =>
  element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/** The elements of a document and its open shadow roots, which is what a Playwright locator searches. */
export function elementsOf(page: Document): Element[] {
  const found = [...page.querySelectorAll('*')];
  for (const element of found) {
    for (const inner of element.shadowRoot?.querySelectorAll('*') ?? []) found.push(inner);
  }
  return found;
}

/** The document inside a same-origin frame. */
export const documentIn = (element: Element): Document | null =>
  element.matches('iframe, frame') ? (element as HTMLIFrameElement).contentDocument : null;

export const elementsWithFrames = (page: Document): Element[] =>
  elementsOf(page).flatMap((element) => {
    const inner = documentIn(element);
    return inner ? [element, ...elementsWithFrames(inner)] : element;
  });

/** The frames that hold an element, from the innermost out. */
export function framesAround(element: Element): Element[] {
  const frame = element.ownerDocument.defaultView?.frameElement;
  return frame ? [frame, ...framesAround(frame)] : [];
}

/** Where an element is in the top window, in CSS pixels. */
export function boxOf(element: Element): Rect {
  let { x, y, width, height } = element.getBoundingClientRect();
  for (const frame of framesAround(element)) {
    const outer = frame.getBoundingClientRect();
    const scale = outer.width / (frame as HTMLElement).offsetWidth || 1;
    const { paddingLeft, paddingTop } = getComputedStyle(frame);
    x = outer.x + (x + frame.clientLeft + Number.parseFloat(paddingLeft)) * scale;
    y = outer.y + (y + frame.clientTop + Number.parseFloat(paddingTop)) * scale;
    width *= scale;
    height *= scale;
  }
  return { x, y, width, height };
}

import { intersection, type Rect, rectFromEdges, shift, snapNearest } from '../../core/geometry/geometry.ts';

// Every rectangle here is in device pixels of the top window, even for an element in a frame.

function toDevice({ x, y, width, height }: Rect): Rect {
  const scale = devicePixelRatio;
  return snapNearest({ x: x * scale, y: y * scale, width: width * scale, height: height * scale });
}

/** `innerWidth` is rounded to CSS pixels, and the visual viewport is not. */
export function windowRect(): Rect {
  const { width = innerWidth, height = innerHeight } = visualViewport ?? {};
  return toDevice({ x: 0, y: 0, width, height });
}

/** The frame element that shows this element's document, unless that is the top one. */
export const frameOf = ({ ownerDocument }: Element): Element | undefined =>
  ownerDocument.defaultView?.frameElement ?? undefined;

/** The document of a same-origin frame. */
export const documentIn = (element: Element): Document | undefined =>
  (element as Partial<HTMLIFrameElement>).contentDocument ?? undefined;

function inTopWindow(element: Element, rect: Rect): Rect {
  const frame = frameOf(element);
  const corner = frame && innerBoxOf(frame);
  return corner ? shift(toDevice(rect), corner.x, corner.y) : toDevice(rect);
}

export const boxOf = (element: Element): Rect => inTopWindow(element, element.getBoundingClientRect());

/** The box inside the element's borders. */
export function innerBoxOf(element: Element): Rect {
  const style = getComputedStyle(element);
  const border = (side: string): number => Number.parseFloat(style.getPropertyValue(`border-${side}-width`));
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return inTopWindow(
    element,
    rectFromEdges(
      left + border('left'),
      top + border('top'),
      right - border('right'),
      bottom - border('bottom'),
    ),
  );
}

export const visiblePartOf = (element: Element): Rect | undefined =>
  intersection(innerBoxOf(element), windowRect());

/** The element and its ancestors in its own document, through shadow roots, from the inside out. */
export function ancestryOf(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return [element, ...(parent ? ancestryOf(parent) : [])];
}

export const isFixed = (element: Element): boolean => getComputedStyle(element).position === 'fixed';

export const isLocked = (overflow: string): boolean => overflow === 'hidden' || overflow === 'clip';

/** A window takes its overflow from the root, or else from the body. */
export function overflowSourceOf({ documentElement: root, body }: Document): Element {
  return getComputedStyle(root).overflow === 'visible' ? (body ?? root) : root;
}

import {
  areaOf,
  intersection,
  type Point,
  type Rect,
  rectFromEdges,
  snapNearest,
} from '../../core/geometry/geometry.ts';
import { elementsFrom, isWithin } from '../shadow-dom.ts';

const FAR = 1e8;
/** An app's document often scrolls by a few stray pixels. These are shares of the window. */
const LEAST_PAGE_TRAVEL = 0.1;
const LEAST_PANE_AREA = 0.2;

/** What scrolls: an element, or with none the document. All lengths here are device pixels. */
export type Pane = Element | undefined;

export function toDevice({ x, y, width, height }: Rect): Rect {
  const scale = devicePixelRatio;
  return snapNearest({ x: x * scale, y: y * scale, width: width * scale, height: height * scale });
}

/** `innerWidth` is rounded to CSS pixels, and the visual viewport is not. */
export function windowRect(): Rect {
  const { width = innerWidth, height = innerHeight } = visualViewport ?? {};
  return toDevice({ x: 0, y: 0, width, height });
}

export function portOf(pane: Pane): Rect | undefined {
  if (!pane) return windowRect();
  const style = getComputedStyle(pane);
  const border = (side: string): number => Number.parseFloat(style.getPropertyValue(`border-${side}-width`));
  const { left, top, right, bottom } = pane.getBoundingClientRect();
  const inside = rectFromEdges(
    left + border('left'),
    top + border('top'),
    right - border('right'),
    bottom - border('bottom'),
  );
  return intersection(toDevice(inside), windowRect());
}

const scaleOf = (pane: Pane): number => devicePixelRatio * (pane?.currentCSSZoom ?? 1);

export function positionOf(pane: Pane): Point {
  const [x, y] = pane ? [pane.scrollLeft, pane.scrollTop] : [scrollX, scrollY];
  return { x: Math.round(x * scaleOf(pane)), y: Math.round(y * scaleOf(pane)) };
}

export function moveTo(pane: Pane, { x, y }: Point): void {
  (pane ?? window).scrollTo({ left: x / scaleOf(pane), top: y / scaleOf(pane), behavior: 'instant' });
}

/** The window takes its overflow from the root, or else from the body. */
function windowOverflowSource(): Element {
  const root = document.documentElement;
  return getComputedStyle(root).overflow === 'visible' ? (document.body ?? root) : root;
}

const isLocked = (overflow: string): boolean => overflow === 'hidden' || overflow === 'clip';

/**
 * The positions that can be scrolled to, found by trying: `scrollHeight` is rounded, and does not say
 * that right-to-left pages and reversed columns count below zero. What is cut off sideways stays so.
 */
export function rangeOf(pane: Pane): Rect {
  const now = positionOf(pane);
  const reach = (far: number): Point => {
    moveTo(pane, { x: far, y: far });
    return positionOf(pane);
  };
  const [least, most] = [reach(-FAR), reach(FAR)];
  moveTo(pane, now);
  const range = rectFromEdges(least.x, least.y, most.x, most.y);
  const { overflowX } = getComputedStyle(pane ?? windowOverflowSource());
  return isLocked(overflowX) ? { ...range, x: now.x, width: 0 } : range;
}

function isScrollablePane(element: Element): boolean {
  if (element.scrollHeight <= element.clientHeight + 1 && element.scrollWidth <= element.clientWidth + 1)
    return false;
  if (element === document.documentElement || element === windowOverflowSource()) return false;
  return /auto|scroll/.test(getComputedStyle(element).overflow);
}

function isInFront(element: Element, { x, y, width, height }: Rect): boolean {
  const root = element.getRootNode() as Document | ShadowRoot;
  const hitAt = (share: number): Element | null =>
    root.elementFromPoint((x + width * share) / devicePixelRatio, (y + height * share) / devicePixelRatio);
  return [0.1, 0.5, 0.9].some((share) => isWithin(hitAt(share), element));
}

/** The document if the user can scroll it, or else the largest pane in sight. */
export function findPane(): Pane {
  const whole = windowRect();
  const travel = rangeOf(undefined).height;
  const isPageLocked = isLocked(getComputedStyle(windowOverflowSource()).overflowY);
  if (!isPageLocked && travel > whole.height * LEAST_PAGE_TRAVEL) return undefined;

  let [largest, most]: [Pane, number] = [undefined, areaOf(whole) * LEAST_PANE_AREA];
  for (const element of elementsFrom(document.documentElement).filter(isScrollablePane)) {
    const port = portOf(element);
    if (port && areaOf(port) > most && isInFront(element, port)) [largest, most] = [element, areaOf(port)];
  }
  return largest;
}

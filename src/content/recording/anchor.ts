import { type Point, type Rect, rectOfSize } from '../../core/geometry/geometry.ts';
import { shadowRootOf } from '../shadow-dom.ts';

/** What a drawing moves with: the page, a pane that scrolls by itself, or something pinned to the window. */
export interface Anchor {
  /**
   * Returns the content's origin and visible area in window coordinates, or undefined if it is not rendered.
   */
  measure(): { origin: Point; view: Rect } | undefined;
  /** Returns whether it scrolled. */
  scrollBy(left: number, top: number): boolean;
}

const viewportRect = (): Rect => rectOfSize({ width: innerWidth, height: innerHeight });

const PAGE_ANCHOR: Anchor = {
  measure: () => ({ origin: { x: -scrollX, y: -scrollY }, view: viewportRect() }),
  scrollBy: () => false,
};

const paneAnchor = (pane: Element): Anchor => ({
  measure() {
    if (!pane.checkVisibility()) return undefined;
    const view = pane.getBoundingClientRect();
    return { origin: { x: view.x - pane.scrollLeft, y: view.y - pane.scrollTop }, view };
  },
  scrollBy(left, top) {
    const { scrollLeft, scrollTop } = pane;
    pane.scrollBy({ left, top, behavior: 'instant' });
    return pane.scrollLeft !== scrollLeft || pane.scrollTop !== scrollTop;
  },
});

function movesIndependently(element: Element): boolean {
  // The body's overflow applies to the viewport, unless the root element sets an overflow of its own.
  if (element === document.body && getComputedStyle(document.documentElement).overflow === 'visible')
    return false;
  const { overflow, position } = getComputedStyle(element);
  const overflows = element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth;
  return /fixed|sticky/.test(position) || (overflows && /auto|scroll/.test(overflow));
}

function parentOf(element: Element): Element | null {
  const parent = element.assignedSlot ?? element.parentNode;
  return parent instanceof ShadowRoot ? parent.host : parent instanceof Element ? parent : null;
}

/** Finds the anchor under a point. `overlay` is our own element, which covers the page and is ignored. */
export function anchorAt({ x, y }: Point, overlay: Element): Anchor {
  const topElementIn = (root: DocumentOrShadowRoot): Element | undefined =>
    root.elementsFromPoint(x, y).find((found) => found !== overlay);
  let element: Element | null = null;
  for (let inner = topElementIn(document); inner && inner !== element; ) {
    element = inner;
    const root = shadowRootOf(inner);
    inner = root ? topElementIn(root) : undefined;
  }
  for (; element && element !== document.documentElement; element = parentOf(element)) {
    if (movesIndependently(element)) return paneAnchor(element);
  }
  return PAGE_ANCHOR;
}

import { type Point, type Rect, rectOfSize } from '../../core/geometry.ts';
import { shadowRootOf } from '../tree.ts';

/** What a drawing moves with: the page, a pane that scrolls by itself, or something pinned to the window. */
export interface Anchor {
  /** Where its content begins and where it shows, in the window. Nothing, once it is off the page. */
  place(): { origin: Point; view: Rect } | undefined;
  /** Says whether it moved. */
  scrollBy(left: number, top: number): boolean;
}

const windowArea = (): Rect => rectOfSize({ width: innerWidth, height: innerHeight });

const PAGE: Anchor = {
  place: () => ({ origin: { x: -scrollX, y: -scrollY }, view: windowArea() }),
  scrollBy: () => false,
};

const paneAnchor = (pane: Element): Anchor => ({
  place() {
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

function movesByItself(element: Element): boolean {
  // The body's overflow belongs to the window, unless the root has its own.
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

/** `ours` covers the page, and is looked through. */
export function anchorAt({ x, y }: Point, ours: Element): Anchor {
  const topIn = (root: DocumentOrShadowRoot): Element | undefined =>
    root.elementsFromPoint(x, y).find((found) => found !== ours);
  let element: Element | null = null;
  for (let inner = topIn(document); inner && inner !== element; ) {
    element = inner;
    const root = shadowRootOf(inner);
    inner = root ? topIn(root) : undefined;
  }
  for (; element && element !== document.documentElement; element = parentOf(element)) {
    if (movesByItself(element)) return paneAnchor(element);
  }
  return PAGE;
}

import { type Point, type Rect, rectFromEdges } from '../../core/geometry/geometry.ts';
import { frameOf, isLocked, overflowSourceOf, visiblePartOf, windowRect } from './measure.ts';

const FAR = 1e8;

/** What scrolls: a document, an element, or content that a script moves. All lengths are device pixels. */
export interface Pane {
  /** The top document, or that of a same-origin frame. */
  readonly document: Document;
  /** The element in that document which clips the content. Without one, the whole document scrolls. */
  readonly element?: Element;
  /** The elements that a smooth-scrolling library would move, and that we move in its place. */
  readonly moved?: readonly Element[];
  /** Whether the page's scripts are unaware of our scrolling, so that they reveal nothing in answer. */
  readonly isUnnoticed?: boolean;
  /** The part of the window in which the content shows. */
  port(): Rect | undefined;
  position(): Point;
  moveTo(position: Point): void;
  /** The positions that can be scrolled to. */
  range(): Rect;
}

/**
 * The range is found by trying: `scrollHeight` is rounded, and does not say that right-to-left pages and
 * reversed columns count below zero. What is cut off sideways stays so.
 */
function probeRange(pane: Pane): Rect {
  const now = pane.position();
  const reach = (far: number): Point => {
    pane.moveTo({ x: far, y: far });
    return pane.position();
  };
  const [least, most] = [reach(-FAR), reach(FAR)];
  pane.moveTo(now);
  const range = rectFromEdges(least.x, least.y, most.x, most.y);
  const { overflowX } = getComputedStyle(pane.element ?? overflowSourceOf(pane.document));
  return isLocked(overflowX) ? { ...range, x: now.x, width: 0 } : range;
}

/** A document, or an element in it, that the browser itself scrolls. */
export function nativePane(owner: Document, element?: Element): Pane {
  const view = owner.defaultView ?? window;
  const clip = element ?? frameOf(owner.documentElement);
  const scale = (): number => devicePixelRatio * (element?.currentCSSZoom ?? 1);
  /** The page hears each probe as a scroll, at which some lists empty their rows. So a probe is not repeated. */
  let probed: { state: string; range: Rect } | undefined;
  const pane: Pane = {
    document: owner,
    element,
    port: () => (clip ? visiblePartOf(clip) : windowRect()),
    position() {
      const [x, y] = element ? [element.scrollLeft, element.scrollTop] : [view.scrollX, view.scrollY];
      return { x: Math.round(x * scale()), y: Math.round(y * scale()) };
    },
    moveTo: ({ x, y }) =>
      (element ?? view).scrollTo({ left: x / scale(), top: y / scale(), behavior: 'instant' }),
    range() {
      const { scrollWidth, scrollHeight, clientWidth, clientHeight } =
        element ?? owner.scrollingElement ?? owner.documentElement;
      const state = JSON.stringify([pane.position(), scrollWidth, scrollHeight, clientWidth, clientHeight]);
      if (probed?.state !== state) probed = { state, range: probeRange(pane) };
      return probed.range;
    },
  };
  return pane;
}

/** The pane's document and those around it, from the inside out. */
export function documentsOf({ document: inner }: Pick<Pane, 'document'>): Document[] {
  const outer = frameOf(inner.documentElement)?.ownerDocument;
  return [inner, ...(outer ? documentsOf({ document: outer }) : [])];
}

/** The element of `owner` that holds the pane: its own, or the frame that it lies in. */
export function holderIn(owner: Document, pane: Pane): Element | undefined {
  if (owner === pane.document) return pane.element;
  return documentsOf(pane)
    .map((inner) => frameOf(inner.documentElement))
    .find((frame) => frame?.ownerDocument === owner);
}

export const lengthOf = ({ element, document: owner }: Pane): number =>
  (element ?? owner.scrollingElement ?? owner.documentElement).scrollHeight;

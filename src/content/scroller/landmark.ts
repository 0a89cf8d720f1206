import { bottom, type Rect } from '../../core/geometry/geometry.ts';
import { isWithin } from '../shadow-dom.ts';
import type { Pane } from './pane.ts';

/** Unlike a bounding box, this ignores transforms, so an animation is not taken for a shift. */
function layoutTop(element: Element | null): number {
  return element instanceof HTMLElement ? element.offsetTop + layoutTop(element.offsetParent) : 0;
}

/**
 * Notes an element at the end of a screen, and returns a function that tells how many device pixels it
 * has since shifted in the content, as when a header leaves the flow or an image above it loads.
 */
export function noteLandmark(pane: Pane, port: Rect, isUnfit: (element: Element) => boolean): () => number {
  const scale = devicePixelRatio;
  const heightOf = (element: Element): number => element.getBoundingClientRect().height;
  const isInPane = (element: Element): boolean =>
    isWithin(element, pane.element ?? pane.document.documentElement);
  // The smallest is the likeliest to be content, and not a wrapper that stays put.
  const [landmark] = [0.1, 0.3, 0.5, 0.7, 0.9]
    .flatMap((share) =>
      document.elementsFromPoint((port.x + port.width * share) / scale, (bottom(port) - 2) / scale),
    )
    .filter((element) => element instanceof HTMLElement && !isUnfit(element) && isInPane(element))
    .sort((a, b) => heightOf(a) - heightOf(b));
  if (!landmark || landmark === pane.element) return () => 0;

  const paintedTop = (): number =>
    Math.round(landmark.getBoundingClientRect().top * scale + pane.position().y);
  const [laidAt, paintedAt] = [layoutTop(landmark), paintedTop()];
  return () => {
    if (!landmark.checkVisibility() || isUnfit(landmark)) return 0;
    const [laid, painted] = [(layoutTop(landmark) - laidAt) * scale, paintedTop() - paintedAt];
    // A virtual list reuses its rows a screen or more away.
    if (laid === 0 || Math.abs(laid) > port.height / 2) return 0;
    return Math.abs(painted - laid) <= scale + 1 ? painted : Math.round(laid);
  };
}

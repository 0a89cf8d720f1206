import { bottom, type Rect } from '../../core/geometry/geometry.ts';
import { elementsFrom } from '../shadow-dom.ts';
import { boxOf } from './measure.ts';
import type { Pane } from './pane.ts';

/** In CSS pixels. Anything smaller is an icon that shows on hover, or a gap. */
const SMALLEST = { width: 48, height: 10 };
const MIN_PLACEHOLDER_SIZE = { width: 200, height: 80 };
/** A style sheet may dim an element for good, but hardly below this. */
const FAINT = 0.35;

const ANIMATED = ['opacity', 'visibility', 'transform', 'translate', 'scale', 'filter', 'clipPath'] as const;

/** The styles with which pages bring content in. */
export type Look = Record<(typeof ANIMATED)[number], string>;

export function lookOf(element: Element): Look {
  const style = getComputedStyle(element);
  return Object.fromEntries(ANIMATED.map((name) => [name, style[name]])) as Look;
}

function isPlaceholder(element: Element, style: CSSStyleDeclaration): boolean {
  return (
    element.matches('div, section, article, li, p, figure') &&
    element.clientWidth >= MIN_PLACEHOLDER_SIZE.width &&
    element.clientHeight >= MIN_PLACEHOLDER_SIZE.height &&
    /static|relative/.test(style.position) &&
    style.backgroundImage === 'none' &&
    style.backgroundColor === 'rgba(0, 0, 0, 0)' &&
    ![...element.children].some((child) => child.checkVisibility()) &&
    !element.shadowRoot &&
    ![...element.childNodes].some((child) => child.nodeType === Node.TEXT_NODE && child.textContent?.trim())
  );
}

/** Whether the element takes up room but shows little or nothing, as content does that waits to be scrolled to. */
export function isVeiled(element: Element): boolean {
  const style = getComputedStyle(element);
  const isFadedByScript = Boolean((element as HTMLElement).style?.opacity);
  if (Number(style.opacity) < (isFadedByScript ? 1 : FAINT)) return true;
  if (style.visibility === 'hidden') {
    const parent = element.parentElement;
    return style.position !== 'absolute' && !(parent && getComputedStyle(parent).visibility === 'hidden');
  }
  if (/^inset\(.*100%|^circle\(0/.test(style.clipPath) || style.scale === '0') return true;
  if (style.transform !== 'none' && style.position !== 'absolute') {
    const { a, b, c, d, e, f } = new DOMMatrix(style.transform);
    const isSlidAway = Math.abs(e) >= element.clientWidth * 0.9 || Math.abs(f) >= element.clientHeight * 0.9;
    if (Math.abs(a * d - b * c) < 0.25 || (element.clientWidth > 0 && isSlidAway)) return true;
  }
  return isPlaceholder(element, style);
}

/** A closed menu or tooltip waits for the pointer, and no scrolling brings it in. */
function isClosedPopup(element: Element): boolean {
  if (element.closest('[role=menu], [role=tooltip], [role=listbox]')) return true;
  const { position, visibility, pointerEvents } = getComputedStyle(element);
  const isFadedByScript = Boolean((element as HTMLElement).style?.opacity);
  const isOutOfReach = visibility === 'hidden' || pointerEvents === 'none';
  return position === 'absolute' && isOutOfReach && !isFadedByScript && !element.hasAttribute('data-aos');
}

/** The veiled elements in the rows of the content that `port` shows. One may wait to the side of it. */
export function veiledIn(pane: Pane, port: Rect): Element[] {
  return elementsFrom(pane.element ?? pane.document.documentElement).filter((element) => {
    // These sizes ignore transforms, so an element that is scaled to nothing counts.
    const { offsetWidth = 0, offsetHeight = 0 } = element as Partial<HTMLElement>;
    if (offsetWidth < SMALLEST.width || offsetHeight < SMALLEST.height) return false;
    const box = boxOf(element);
    // An element may wait a little below its place, and slide up into it.
    const isNear = bottom(box) > port.y && box.y < bottom(port) + port.height / 4;
    return isNear && element.checkVisibility() && isVeiled(element) && !isClosedPopup(element);
  });
}

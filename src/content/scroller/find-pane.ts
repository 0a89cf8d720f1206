import { areaOf, centre, encloses, grow, ORIGIN, type Rect } from '../../core/geometry/geometry.ts';
import { elementsFrom, isWithin } from '../shadow-dom.ts';
import { findColumns, openOut } from './columns.ts';
import {
  ancestryOf,
  boxOf,
  documentIn,
  frameOf,
  innerBoxOf,
  isFixed,
  isLocked,
  overflowSourceOf,
  windowRect,
} from './measure.ts';
import type { Override } from './override.ts';
import { holderIn, nativePane, type Pane } from './pane.ts';
import { followerPane, transformedPane } from './smooth-scroll.ts';

/** These are shares of the window. An app's document often scrolls by a few stray pixels. */
const MIN_PAGE_TRAVEL = 0.1;
const MIN_PANE_AREA = 0.2;
/** A pane of this size holds the page's main content, even if the document scrolls too. */
const MAIN_PANE = { width: 0.5, height: 0.85 };
/** A header and a footer up to this height fit in the window with the pane. */
const MAX_SURROUND = 0.5;

function isScrollable(element: Element): boolean {
  if (element.scrollHeight <= element.clientHeight + 1 && element.scrollWidth <= element.clientWidth + 1)
    return false;
  const owner = element.ownerDocument;
  if (element === owner.documentElement || element === overflowSourceOf(owner)) return false;
  return /auto|scroll/.test(getComputedStyle(element).overflow);
}

/** Every element and same-origin frame below `owner` that has something to scroll to. */
function panesIn(owner: Document): Pane[] {
  return elementsFrom(owner.documentElement).flatMap((element) => {
    const inner = documentIn(element);
    if (!inner?.documentElement) return isScrollable(element) ? [nativePane(owner, element)] : [];
    const framed = nativePane(inner);
    const travel = framed.range().height;
    if (travel > windowRect().height * MIN_PAGE_TRAVEL) return [framed];
    return [...panesIn(inner), ...(travel > 0 ? [framed] : [])];
  });
}

function isInFront(element: Element, { x, y, width, height }: Rect): boolean {
  const root = element.getRootNode() as Document | ShadowRoot;
  const hitAt = (share: number): Element | null =>
    root.elementFromPoint((x + width * share) / devicePixelRatio, (y + height * share) / devicePixelRatio);
  return [0.1, 0.5, 0.9].some((share) => isWithin(hitAt(share), element));
}

/** Whether the element is in a dialog, or in a layer that covers the middle of the page and all around it. */
function isInModal(element: Element): boolean {
  const { x, y } = centre(windowRect());
  const hit = document.elementFromPoint(x / devicePixelRatio, y / devicePixelRatio);
  const coversPage = (outer: Element): boolean =>
    isFixed(outer) &&
    encloses(grow(boxOf(outer), 24 * devicePixelRatio), windowRect()) &&
    isWithin(hit, outer);
  return ancestryOf(element).some((outer) => outer.matches(':modal, [aria-modal=true]') || coversPage(outer));
}

function isMain(element: Element): boolean {
  const [box, whole] = [boxOf(element), windowRect()];
  const isLarge = box.width >= whole.width * MAIN_PANE.width && box.height >= whole.height * MAIN_PANE.height;
  return isLarge && !ancestryOf(element).some(isFixed);
}

/** Changes the height of a pane by `change` device pixels, with that of its wrappers and of the columns beside it. */
function resize(holder: Element, change: number, override: Override): void {
  const { y, height } = boxOf(holder);
  const resized = elementsFrom(document.body).filter((element) => {
    if (element !== holder && (isWithin(element, holder) || isFixed(element))) return false;
    const box = boxOf(element);
    return element !== document.body && box.y <= y + 1 && box.y + box.height >= y + height - 1;
  });
  const heights = resized.map((element) => Number.parseFloat(getComputedStyle(element).height));
  for (const [index, element] of resized.entries()) {
    const wanted = `${(heights[index] ?? 0) + change / devicePixelRatio}px`;
    override(element, { minHeight: wanted, maxHeight: wanted });
  }
}

/**
 * Finds what to scroll: a dialog in front, the page's main pane, or the document. A pane as high as the window
 * is first made to fit beside its header and footer. If they are too high for that, it is opened out in the page,
 * as the columns of a board are.
 */
export function findPane(override: Override, signal: AbortSignal): Pane {
  const [page, whole] = [nativePane(document), windowRect()];
  const travel = page.range().height;
  const isPageScrollable =
    !isLocked(getComputedStyle(overflowSourceOf(document)).overflowY) &&
    travel > whole.height * MIN_PAGE_TRAVEL;
  const found = panesIn(document).flatMap((pane) => {
    const holder = holderIn(document, pane);
    return holder ? [{ pane, holder }] : [];
  });
  const inSight = found
    .filter(({ pane, holder }) => {
      const port = pane.port();
      return port && areaOf(port) > areaOf(whole) * MIN_PANE_AREA && isInFront(holder, port);
    })
    .sort((a, b) => areaOf(b.pane.port()) - areaOf(a.pane.port()));

  const modal = inSight.find(({ pane, holder }) => isInModal(holder) && pane.range().height > 0);
  if (modal) return modal.pane;
  const columns = findColumns();
  if (columns.length > 0) {
    openOut(columns, override, signal);
    return page;
  }
  const main = found.find(({ pane, holder }) => isMain(holder) && pane.range().height > 0);
  if (isPageScrollable && (!main || travel > whole.height * MAX_SURROUND)) {
    if (main) resize(main.holder, main.pane.range().height, override);
    return followerPane(override) ?? page;
  }
  const chosen = isPageScrollable ? main : inSight[0];
  if (!chosen) return transformedPane(override) ?? page;
  if (travel > 0 && travel <= whole.height * MAX_SURROUND && isMain(chosen.holder)) {
    resize(chosen.holder, -travel, override);
    page.moveTo(ORIGIN);
  }
  return chosen.pane;
}

/** Whether the end of the pane lies outside the window, where no scrolling of it can show it. */
export function isCutOff({ element, document: owner }: Pane): boolean {
  const clip = element ?? frameOf(owner.documentElement);
  return clip !== undefined && !encloses(grow(windowRect(), 24 * devicePixelRatio), innerBoxOf(clip));
}

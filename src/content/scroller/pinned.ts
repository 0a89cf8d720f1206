import { bottom, centre, encloses, grow, overlaps, type Rect } from '../../core/geometry/geometry.ts';
import { elementsFrom, isWithin, shadowRootOf } from '../shadow-dom.ts';
import { ancestryOf, boxOf, windowRect } from './measure.ts';
import { documentsOf, holderIn, type Pane } from './pane.ts';
import { PIN_SPACER, type Restyle, ROLE_ATTRIBUTE } from './restyle.ts';
import { isVeiled } from './veiled.ts';

/** Room for the shadow that a bar casts, in CSS pixels. */
const SHADOW = 16;

/** Whether a shot is of the content's first screen, of its last, of both or of neither. */
export interface Ends {
  readonly isFirst: boolean;
  readonly isLast: boolean;
}

export interface Pinned {
  /** Shows only what belongs in such a shot. Returns the height of what is fixed to the bottom. */
  arrange(ends: Ends): number;
  holds(element: Element): boolean;
}

/** Whether the element stays put while the pane scrolls. */
function isPinned(element: Element, position: string, scrolled: Pane): boolean {
  if (position !== 'fixed' && position !== 'absolute') return false;
  if (scrolled.moved?.some((content) => isWithin(content, element) || isWithin(element, content)))
    return false;
  const pane = holderIn(element.ownerDocument, scrolled);
  if (position === 'absolute' && !pane) return false;
  // A transformed ancestor takes even a fixed element along, and is then its offset parent.
  const isHtml = 'offsetParent' in element;
  const holder = isHtml ? (element as HTMLElement).offsetParent : element.parentElement;
  if (pane) return !isWithin(holder, pane) && !isWithin(pane, element);
  return !(isHtml && holder) && !isWithin(element.ownerDocument.body, element);
}

/** The page behind a pane that floats over it, as a dialog does. It would show through in every shot. */
function pageBehind(pane: Pane): Element[] {
  const holder = holderIn(document, pane);
  const ancestry = holder ? ancestryOf(holder) : [];
  const layer = ancestry.findIndex((outer) => /fixed|absolute/.test(getComputedStyle(outer).position));
  if (layer < 0) return [];
  return ancestry
    .slice(layer)
    .flatMap((outer) => [...(outer.parentNode?.children ?? [])].filter((sibling) => sibling !== outer))
    .filter(
      (sibling) => !/fixed|absolute/.test(getComputedStyle(sibling).position) && sibling !== document.head,
    );
}

/** A fixed background must stay in every shot, or the page's text may be white on white. */
function isBackground(element: Element, box: Rect, port: Rect, isBehindDialog: boolean): boolean {
  const layer = Number(getComputedStyle(element).zIndex) || 0;
  const isBehind = layer < 0 || ((layer === 0 || isBehindDialog) && !element.textContent?.trim());
  return isBehind && encloses(grow(box, 2), port);
}

/**
 * Closes the empty room below each section that a script pins. It stays if content below is yet to fade in, or
 * if a library sets the page's length, because both go by scroll positions that include the room.
 */
function collapsePinSpacers(pane: Pane, restyle: Restyle): void {
  const spacers = [...pane.document.querySelectorAll(PIN_SPACER)];
  if (spacers.length === 0 || pane.moved) return;
  const faded = [...pane.document.querySelectorAll('[style*=opacity], [data-aos]')].filter(isVeiled);
  const lastTop = Math.max(...faded.map((element) => boxOf(element).y));
  for (const spacer of spacers.filter((spacer) => boxOf(spacer).y > lastTop)) restyle(spacer, 'collapsed');
}

/**
 * Keeps fixed and sticky elements from repeating. Sticky ones go back to their place in the flow. Fixed
 * ones show on the first screen, or on the last if they are in the lower half of the window.
 */
export function watchPinned(pane: Pane, ours: ShadowRoot, restyle: Restyle, signal: AbortSignal): Pinned {
  const pinned = new Set<Element>();
  const behind = pageBehind(pane);
  collapsePinSpacers(pane, restyle);
  let ends: Ends = { isFirst: true, isLast: false };

  function search(top: Element): void {
    const sticky = [];
    for (const element of elementsFrom(top)) {
      if (element === pane.element || element === ours.host || ours.contains(element)) continue;
      const root = shadowRootOf(element);
      if (root) observe(root);
      const { position } = getComputedStyle(element);
      if (position === 'sticky' && isWithin(element, pane.element ?? pane.document.documentElement))
        sticky.push(element);
      if (isPinned(element, position, pane)) pinned.add(element);
      else if (pinned.delete(element)) restyle(element);
    }
    // Writing after all the reading spares a style pass for each element.
    for (const element of sticky) restyle(element, 'unstuck');
  }

  function showOrHide(): number {
    const port = pane.port() ?? windowRect();
    const boxes = [...pinned].map((element) => ({ element, box: boxOf(element) }));
    let foot = 0;
    for (const { element, box } of boxes) {
      const isFoot =
        box.y > centre(port).y && overlaps(box, port) && (!pane.element || bottom(box) <= bottom(port));
      if (isFoot) foot = Math.max(foot, bottom(port) - box.y + Math.round(SHADOW * devicePixelRatio));
      const belongs = isFoot
        ? ends.isLast
        : ends.isFirst || isBackground(element, box, port, behind.length > 0);
      restyle(element, belongs ? 'shown' : 'hidden');
    }
    for (const element of behind) restyle(element, ends.isFirst ? 'shown' : 'hidden');
    return foot;
  }

  // An observer runs before the next paint, so a bar that a late timer brings is never in a shot.
  const observer = new MutationObserver((records) => {
    const changed = records.flatMap(({ attributeName, target, addedNodes }) => {
      if (attributeName === ROLE_ATTRIBUTE) return [];
      return attributeName ? [target] : [...addedNodes];
    });
    for (const node of new Set(changed)) if (node.nodeType === Node.ELEMENT_NODE) search(node as Element);
    if (changed.length > 0) showOrHide();
  });
  const observe = (root: Node): void =>
    observer.observe(root, { subtree: true, childList: true, attributes: true });
  documentsOf(pane).forEach(observe);
  signal.addEventListener('abort', () => observer.disconnect());

  return {
    arrange(newEnds) {
      ends = newEnds;
      if (!signal.aborted) for (const owner of documentsOf(pane)) search(owner.documentElement);
      return showOrHide();
    },
    holds: (element) => [...pinned].some((holder) => isWithin(element, holder)),
  };
}

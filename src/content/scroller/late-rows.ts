// A virtual list or a data grid draws only the rows near the window, some time after a scroll or once it has fetched
// them. This finds the rows that are still on their way, and waits for them.

import { sleep } from '../../core/async/sleep.ts';
import { bottom, intersection, type Rect } from '../../core/geometry/geometry.ts';
import { elementsFrom, shadowRootOf } from '../shadow-dom.ts';
import { ancestryOf, boxOf } from './measure.ts';
import type { Pane } from './pane.ts';

/** How long rows may take to come. Each wait in vain halves it. */
const PATIENCE_MS = 2500;
/** A list that has just drawn rows may be about to draw more. */
const QUIET_MS = 100;
const POLL_MS = 30;
const MIN_ROWS = 5;
/** A narrower list, as a share of the pane, is a menu. */
const MIN_WIDTH = 0.15;
/** How much wider than usual the space between two rows may be, in CSS pixels. */
const SPACING_TOLERANCE = 8;

/** As a share of the pane. */
const MAX_HEADER_HEIGHT = 0.2;

const BUSY =
  '[aria-busy=true], [class*=skeleton i], [class*=shimmer i], .placeholder-glow, .placeholder-wave';
const SPINNER = '[role=progressbar]:not([aria-valuenow]), progress:not([value]), [class*=spinner i]';
const LOADING_TEXT = /^(loading\b.{0,20}|…|\.\.\.)$/i;

/** How sure it is that something is missing. A blank after a plain list may just as well be the page's design. */
type Evidence = 'none' | 'possible' | 'sure';

const textOf = (row: Element): string => `${row.textContent}${shadowRootOf(row)?.textContent ?? ''}`.trim();

function isDrawn(row: Element): boolean {
  if (row.matches(BUSY) || row.querySelector(BUSY) || LOADING_TEXT.test(textOf(row))) return false;
  return textOf(row) !== '' || row.matches('img') || row.querySelector('img, canvas, video, input') !== null;
}

/** The room that a list keeps for all its rows: the list itself, or a wrapper that holds nothing else. */
function extentOf(list: Element, pane: Pane): Rect {
  const { length } = textOf(list);
  const wrappers = ancestryOf(list).slice(0, 4);
  const end = wrappers.findIndex(
    (outer) => outer === pane.element || outer.matches('body') || textOf(outer).length > length,
  );
  const own = wrappers.slice(0, end < 0 ? undefined : Math.max(end, 1));
  const box = own.map(boxOf).reduce((a, b) => (b.height > a.height ? b : a));
  const top = box.y - pane.position().y;
  return list === pane.element ? { ...box, y: top, height: list.scrollHeight * devicePixelRatio } : box;
}

const isPlacedByScript = (element: Element): boolean => {
  const { position, transform } = getComputedStyle(element);
  return position === 'absolute' || transform !== 'none';
};

/** The stretches of `extent`, from top to bottom, that no row covers. */
function spacesBetween(rows: readonly Rect[], extent: Rect): { top: number; bottom: number }[] {
  let reached = extent.y;
  return [...rows.toSorted((a, b) => a.y - b.y), { ...extent, y: bottom(extent), height: 0 }].flatMap(
    (row) => {
      const space = { top: reached, bottom: row.y };
      reached = Math.max(reached, bottom(row));
      return space.bottom >= space.top ? space : [];
    },
  );
}

export interface LateRows {
  /** Resolves once the screen has all its rows, or has been waited for in vain. */
  untilDrawn(): Promise<void>;
  /** Whether rows have been drawn on this screen since `untilDrawn` resolved. */
  hasChanged(): boolean;
  /** How many device pixels at the top of the pane a grid leaves empty, because its sticky header would cover them. */
  undrawnTop(): number;
  /** Whether the latest screen surely lacks rows. */
  isIncomplete(): boolean;
}

export function watchLateRows(
  pane: Pane,
  isPinned: (element: Element) => boolean,
  signal: AbortSignal,
  shouldStop: () => boolean,
): LateRows {
  const root = pane.element ?? pane.document.documentElement;
  /** The usual space between the rows of each list that has been seen with rows. */
  const spacings = new Map<Element, number>();
  const redrawn = new WeakSet<Node>();
  let redrawnAt = -Infinity;
  let drawnAt = 0;
  let undrawnTop = 0;
  let patience = PATIENCE_MS;
  let evidence: Evidence = 'none';

  const observer = new MutationObserver((records) => {
    for (const { target } of records) {
      if (!spacings.has(target as Element)) continue;
      redrawn.add(target);
      redrawnAt = performance.now();
    }
  });
  signal.addEventListener('abort', () => observer.disconnect());

  function evidenceIn(list: Element, port: Rect): Evidence {
    const extent = extentOf(list, pane);
    const shown = intersection(extent, port);
    if (!shown || extent.width < port.width * MIN_WIDTH || extent.height < port.height) return 'none';
    const rows = [...list.children].filter((row) => isDrawn(row) && boxOf(row).height > 0);
    const boxes = rows.map(boxOf);
    const spaces = spacesBetween(boxes, extent);
    if (rows.length >= MIN_ROWS && !spacings.has(list)) {
      const heights = spaces.map((space) => space.bottom - space.top).sort((a, b) => a - b);
      spacings.set(list, heights[heights.length >> 1] ?? 0);
      observer.observe(list, { childList: true });
    }
    const spacing = spacings.get(list);
    if (spacing === undefined) return 'none';
    const holes = spaces.filter(
      (space) => space.bottom - space.top > spacing + SPACING_TOLERANCE * devicePixelRatio,
    );
    const rowHeight = boxes[boxes.length >> 1]?.height ?? 0;
    // A list may end with padding, which is lower than a row.
    const missing = holes.filter((hole) => hole.bottom - hole.top >= rowHeight + spacing);
    const tolerance = spacing + 2;
    const inSight = missing.filter(
      (hole) => hole.top + tolerance < bottom(shown) && hole.bottom - tolerance > shown.y,
    );
    const [first] = inSight;
    if (!first) return 'none';
    const isUnderHeader = first.top < port.y && first.bottom < port.y + port.height * MAX_HEADER_HEIGHT;
    if (isUnderHeader && inSight.length === 1) {
      undrawnTop = Math.max(undrawnTop, first.bottom - port.y);
      return 'none';
    }
    const undrawn = missing.reduce((total, hole) => total + hole.bottom - hole.top, 0);
    const isEven =
      boxes.filter(({ height }) => Math.abs(height - rowHeight) <= 1).length > boxes.length * 0.8;
    if (redrawn.has(list)) return undrawn > port.height || isEven || rows.length === 0 ? 'sure' : 'possible';
    if (undrawn < port.height / 2 || list.matches('body') || !isEven) return 'none';
    return rows.every(isPlacedByScript) || isPlacedByScript(list) ? 'sure' : 'possible';
  }

  function examine(): Evidence {
    const port = pane.port();
    if (!port) return 'none';
    const elements = elementsFrom(root);
    const isInSight = (element: Element): boolean =>
      intersection(boxOf(element), port) !== undefined &&
      element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
      !isPinned(element);
    // A finished element may keep the class that it had as a placeholder.
    const isPlaceholder = (element: Element): boolean =>
      element.matches('[aria-busy=true]') || (element.matches(BUSY) && textOf(element) === '');
    if (elements.some((element) => isPlaceholder(element) && isInSight(element))) return 'sure';
    const found = elements
      .filter((element) => element.childElementCount >= MIN_ROWS || spacings.has(element))
      .map((list) => evidenceIn(list, port));
    if (found.includes('sure')) return 'sure';
    const hasSpinner = elements.some((element) => element.matches(SPINNER) && isInSight(element));
    return hasSpinner || found.includes('possible') ? 'possible' : 'none';
  }

  async function untilDrawn(): Promise<void> {
    const startedAt = performance.now();
    const waited = (): number => performance.now() - startedAt;
    evidence = examine();
    const wasMissing = evidence !== 'none';
    const isSettling = (): boolean => performance.now() - redrawnAt < QUIET_MS && waited() < QUIET_MS * 3;
    while ((isSettling() || (evidence !== 'none' && waited() < patience)) && !shouldStop()) {
      await sleep(POLL_MS);
      evidence = examine();
    }
    if (wasMissing) patience = evidence === 'none' ? PATIENCE_MS : patience / (evidence === 'sure' ? 2 : 8);
    drawnAt = performance.now();
  }

  // The lists are noted before the first scroll, which may empty them.
  examine();
  return {
    untilDrawn,
    hasChanged: () => redrawnAt > drawnAt,
    undrawnTop: () => undrawnTop,
    isIncomplete: () => evidence === 'sure',
  };
}

import type { PageGapKind } from '../../core/gaps/gap.ts';
import { areaOf, type Rect } from '../../core/geometry/geometry.ts';
import { overflows, verticalScrollers } from './columns.ts';
import { documentIn, isLocked, visiblePartOf, windowRect } from './measure.ts';
import { documentsOf, holderIn, type Pane } from './pane.ts';

/** These are shares of the window. Anything smaller is a widget, and not the page's content. */
const MIN_AREA = 0.3;
/** On a long page, a frame of less than this is a video or an advertisement. */
const MIN_AREA_ON_LONG_PAGE = 0.7;

function gapIn(element: Element, isShortPage: boolean): PageGapKind | undefined {
  const share = areaOf(visiblePartOf(element)) / areaOf(windowRect());
  if (share < MIN_AREA) return undefined;
  const inner = documentIn(element);
  if (inner?.contentType === 'application/pdf' || element.matches('[type="application/pdf"]'))
    return 'pdf-viewer';
  if (element.matches('iframe, frame, embed, object') && !inner)
    return isShortPage || share >= MIN_AREA_ON_LONG_PAGE ? 'foreign-frame' : undefined;

  const { scrollHeight, clientHeight } = inner?.scrollingElement ?? element;
  const { overflowY } = getComputedStyle(element);
  if (inner || /auto|scroll/.test(overflowY))
    return scrollHeight > clientHeight * 1.1 ? 'inner-pane' : undefined;
  // A picture is often a little larger than the box that crops it.
  const hidesText = scrollHeight > clientHeight * (isShortPage ? 1.5 : 3) && element.textContent?.trim();
  return isLocked(overflowY) && hidesText ? 'scripted-scrolling' : undefined;
}

/** Several areas that are each as small as a sidebar may together be the page's content. */
function hasOverflowingAreas(): boolean {
  const areas = verticalScrollers()
    .filter(overflows)
    .map((element) => areaOf(visiblePartOf(element)));
  return areas.reduce((total, area) => total + area, 0) > areaOf(windowRect()) * MIN_AREA;
}

/** Looks on the present screen for a large part of the page whose content no scrolling of `pane` will show. */
export function findUnreachable(pane: Pane, range: Rect): PageGapKind | undefined {
  if (document.contentType === 'application/pdf') return 'pdf-viewer';
  const isShortPage = range.height < windowRect().height;
  const isOneScreen = range.height === 0 && range.width === 0;
  for (const owner of documentsOf(pane)) {
    const { innerWidth: width, innerHeight: height } = owner.defaultView ?? window;
    const hits = [0.25, 0.5, 0.75].flatMap((share) => owner.elementsFromPoint(width * share, height * share));
    const holder = holderIn(owner, pane) ?? pane.moved?.[0];
    const isLayer = holder !== undefined && pane.moved === undefined;
    for (const element of new Set(hits)) {
      // What lies behind a dialog is not being captured.
      if (isLayer && element === holder) break;
      if (holder && element.contains(holder)) continue;
      if (
        isOneScreen &&
        element.matches('canvas') &&
        areaOf(visiblePartOf(element)) > areaOf(windowRect()) / 2
      )
        return 'scripted-scrolling';
      if (element.matches('html, body') && !isOneScreen) continue;
      const gap = gapIn(element, isShortPage);
      if (gap) return gap;
    }
  }
  return isOneScreen && hasOverflowingAreas() ? 'inner-pane' : undefined;
}

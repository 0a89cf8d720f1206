import { sleep } from '../../core/async/sleep.ts';
import type { PageGapKind } from '../../core/gaps/gap.ts';
import { bottom, distance, type Point, type Rect } from '../../core/geometry/geometry.ts';
import type { PageText } from '../../core/text/page-text.ts';
import { scalePageText } from '../../core/text/transform.ts';
import type { Handlers } from '../../services/messages/channel.ts';
import type {
  Review,
  ScaledView,
  ScrollerCalls,
  ShowRequest,
} from '../../services/messages/scroller-calls.ts';
import { extractPageText, type PageTextExtraction } from '../page-text/extract.ts';
import { findPane, isCutOff } from './find-pane.ts';
import { noteLandmark } from './landmark.ts';
import { watchLateRows } from './late-rows.ts';
import { windowRect } from './measure.ts';
import { startOverriding } from './override.ts';
import { lengthOf, nativePane, type Pane } from './pane.ts';
import { watchPinned } from './pinned.ts';
import { startRestyling } from './restyle.ts';
import { startRevealing } from './reveal.ts';
import { loadingImages, painted, settle, settleImages } from './settle.ts';
import { PROGRESS_BAND, raiseShield } from './shield.ts';
import { findUnreachable } from './unreachable.ts';

/** Scrolling stops this far short, in device pixels, so that no rounding can leave a gap. */
const SLACK = 2;
/** How long to wait at the top for a page to hide its scroll-triggered bars, and at the end for a feed to load more. */
const REACTION_MS = 300;
const MAX_ADJUSTMENTS = 3;

/** Feeds and tables of contents rewrite the address while they scroll, so only a new entry for a new page counts. */
function watchAddress(): () => boolean {
  const entryKey = (): unknown =>
    (globalThis as { navigation?: { currentEntry?: { key: string } } }).navigation?.currentEntry?.key;
  const address = (): string => location.pathname + location.search;
  const [key, first] = [entryKey(), address()];
  return () => entryKey() !== key && address() !== first;
}

function visiblePort(pane: Pane): Rect {
  const port = pane.port();
  if (!port) throw new Error('The part of the page that scrolls has gone.');
  return port;
}

/** Takes over the page's scrolling. All is put back when `signal` aborts. */
export function startSession(signal: AbortSignal): Handlers<ScrollerCalls> {
  if ((visualViewport?.scale ?? 1) > 1.01)
    throw new Error('A pinch-zoomed page cannot be captured whole. Pinch back out and try again.');
  const page = nativePane(document);
  const pageStartedAt = page.position();
  const override = startOverriding(signal);
  const pane = findPane(override, signal);
  const startedAt = pane.position();
  const hasNavigated = watchAddress();
  const restyle = startRestyling(signal);
  const shield = raiseShield(signal);
  const pinned = watchPinned(pane, shield.root, restyle, signal);
  if (pane.element ?? pane.document !== document)
    restyle(pane.element ?? pane.document.documentElement, 'scroller');
  const shouldStop = (): boolean => signal.aborted || shield.wasEscaped();
  const revealer = startRevealing(pane, override, pinned.holds, shouldStop);
  const lateRows = watchLateRows(pane, pinned.holds, signal, shouldStop);
  // This is registered last, so that the scroll position is restored after the page's own layout.
  signal.addEventListener('abort', () => {
    if (hasNavigated()) return;
    pane.moveTo(startedAt);
    page.moveTo(pageStartedAt);
  });

  /** How far the content has shifted down since the first shot. Places are given as if it had not. */
  let drift = 0;
  let shiftSinceShown = (): number => 0;
  let shown = { position: startedAt, length: 0 };
  let gap: PageGapKind | undefined = isCutOff(pane) ? 'inner-pane' : undefined;
  let extraction: PageTextExtraction | undefined;
  signal.addEventListener('abort', () => extraction?.markShotTaken());

  /** Each screen repeats this much of the one before, and that part is not used. */
  const overlap = (): number => Math.max(Math.ceil(PROGRESS_BAND * devicePixelRatio), lateRows.undrawnTop());

  function scrollTo(place: Point, shift: number): void {
    signal.throwIfAborted();
    const range = pane.range();
    const x = Math.min(Math.max(place.x - SLACK, 0), range.width);
    const y = place.y === 0 ? 0 : place.y + shift - overlap() - SLACK;
    pane.moveTo({ x: range.x + (isReversed(range) ? range.width - x : x), y: range.y + y });
  }
  const isAtEnd = (): boolean => pane.position().y >= bottom(pane.range());

  async function show({ place, percent, idleMs }: ShowRequest): Promise<ScaledView> {
    const idle = sleep(idleMs);
    const isFirst = place.x === 0 && place.y === 0;
    pinned.arrange({ isFirst, isLast: false });
    for (let attempt = 0; attempt < MAX_ADJUSTMENTS; attempt++) {
      const shift = shiftSinceShown();
      const layout = (): string => [shiftSinceShown(), lengthOf(pane), overlap()].join();
      const layoutBefore = layout();
      scrollTo(place, drift + shift);
      const mayReact = (isAtEnd() && place.y > 0) || (isFirst && startedAt.y > 0);
      await Promise.all([settle(pane), mayReact && sleep(REACTION_MS), idle]);
      await lateRows.untilDrawn();
      await settleImages(pane);
      await revealer.reveal(visiblePort(pane));
      if (layout() === layoutBefore) break;
    }
    if (place.y > 0) drift += shiftSinceShown();
    scrollTo(place, drift);

    const foot = pinned.arrange({ isFirst, isLast: place.x === 0 && isAtEnd() });
    const [port, range, position] = [visiblePort(pane), pane.range(), pane.position()];
    gap ??= pane.isUnnoticed && revealer.hasFailed() ? 'unrevealed-content' : findUnreachable(pane, range);
    const isRightToLeft = isReversed(range);
    const offset = {
      x: isRightToLeft ? range.x + range.width - position.x : position.x - range.x,
      y: position.y - range.y - drift,
    };
    if (place.y - offset.y >= PROGRESS_BAND * devicePixelRatio) shield.showProgress(percent, port);
    else shield.hideProgress();
    shiftSinceShown = noteLandmark(
      pane,
      port,
      (element) => element === shield.root.host || pinned.holds(element),
    );
    shown = { position, length: lengthOf(pane) };
    await painted();
    extraction = extractPageText();

    const content = { width: range.width + port.width, height: range.height + port.height - drift };
    return {
      window: windowRect(),
      port,
      content,
      offset,
      isRightToLeft,
      foot,
      scale: devicePixelRatio,
      gap,
      lacksRows: lateRows.isIncomplete(),
    };
  }

  function pageState(): Review['page'] {
    if (hasNavigated()) return 'navigated';
    if (distance(pane.position(), shown.position) > 0) return 'moved';
    const isChanged =
      shiftSinceShown() !== 0 ||
      lengthOf(pane) !== shown.length ||
      loadingImages(pane).length > 0 ||
      lateRows.hasChanged();
    return isChanged ? 'changed' : 'still';
  }

  async function read(): Promise<PageText | undefined> {
    extraction?.markShotTaken();
    return extraction && scalePageText(await extraction.pageText, devicePixelRatio);
  }

  return { show, read, review: () => ({ page: pageState(), wasEscaped: shield.wasEscaped() }) };
}

/** Right-to-left content scrolls from zero downwards. */
const isReversed = (range: Rect): boolean => range.x + range.width / 2 < 0;

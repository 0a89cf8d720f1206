import { sleep } from '../../core/async/sleep.ts';
import { pngFromDataUrl } from '../../core/data-url.ts';
import { encloses, intersection, rectOfSize, scaleRect, snapNearest } from '../../core/geometry/geometry.ts';
import type { OverlayLook, SelectorCalls } from '../../services/messages/selector-calls.ts';
import { report, serveReplacingEarlierCopy } from '../connect.ts';
import { watchEarlyEscape } from '../early-escape.ts';
import { takeExtraction } from '../page-text/handover.ts';
import { nextPaint } from '../surface.ts';
import { scaleOfFrame } from './modal.ts';
import { LINGER_MS, type Outcome, selectOnFrame } from './select.ts';
import { isPinched, type Shade, showShade } from './shade.ts';
import { prepareShell, takeShell } from './spare-shell.ts';

/** By then, an overlay that was closed has surely left the screen. */
const GONE_MS = 1000;

let isOpen = false;
let scale = 1;
let closedAt = -Infinity;
const closed = new AbortController();
let shade: Shade | undefined;
/** Whether the shade came before the shot was back, and so may be in it. */
let isShadeEarly = false;
let hasFrame = false;

const extraction = takeExtraction();

/** Returns false if the page has its shade already, or no longer needs one. */
function shadeOnce(look: OverlayLook): boolean {
  if (shade || hasFrame || ended.aborted) return false;
  shade = showShade(look, ended);
  return true;
}

const retired: AbortSignal = serveReplacingEarlierCopy<SelectorCalls>('selector', {
  async isSelecting() {
    if (performance.now() - closedAt < GONE_MS) await sleep(LINGER_MS).then(nextPaint);
    return isOpen;
  },
  async prepare({ earlyLook }) {
    // The page is measured first, as that must be close in time to the shot. By the next paint, Chrome has as a rule
    // copied the screen.
    await Promise.all([extraction.boxes, nextPaint()]);
    if (earlyLook && !isPinched()) isShadeEarly = shadeOnce(earlyLook);
    prepareShell(retired);
  },
  shade(look) {
    shadeOnce(look);
  },
  async select({ captureId, frame, mode, lastRegion: remembered, intent }) {
    hasFrame = true;
    const bitmap = await createImageBitmap(pngFromDataUrl(frame));
    scale = scaleOfFrame(bitmap);
    if (isShadeEarly && shade?.isIn(bitmap, scale)) {
      isShadeEarly = false;
      shade.hide();
      bitmap.close();
      await nextPaint();
      return 'spoiled';
    }
    extraction.markShotTaken();
    const [area, earlyInput] = [rectOfSize(bitmap), shade?.lift() ?? []];
    const lastRegion = remembered ? intersection(snapNearest(scaleRect(remembered, scale)), area) : undefined;

    function finish(outcome: Outcome): void {
      [isOpen, closedAt] = [false, performance.now()];
      if (outcome === 'full-page') watchEarlyEscape();
      if (!outcome) report('selectionCancelled', { captureId });
      else if (typeof outcome === 'string') report('modeChosen', { captureId, mode: outcome });
      else
        report('regionChosen', { captureId, region: outcome, scale, isRepeatable: !encloses(outcome, area) });
      bitmap.close();
    }

    const chosen = mode === 'visible' ? area : mode === 'last-region' ? lastRegion : undefined;
    if (chosen) {
      finish(chosen);
      return 'shown';
    }
    const onBegin = (): unknown => report('selectionBegan', { captureId });
    selectOnFrame(
      bitmap,
      {
        shell: takeShell(),
        mode: mode === 'element' ? mode : 'region',
        lastRegion,
        intent,
        boxes: extraction.boxes,
        earlyInput,
        onBegin,
      },
      ended,
    ).then(finish);
    isOpen = true;
    return 'shown';
  },
  close: () => closed.abort(),
  read: ({ region }) => extraction.read(region, scale),
});
const ended: AbortSignal = AbortSignal.any([retired, closed.signal]);

import { sleep } from '../../core/async/sleep.ts';
import { pngFromDataUrl } from '../../core/capture/data-url.ts';
import { encloses, intersection, rectOfSize, scaleRect, snapNearest } from '../../core/geometry/geometry.ts';
import type { SelectorCalls } from '../../services/messages/selector-calls.ts';
import { report, serveReplacingEarlierCopy } from '../connect.ts';
import { watchEarlyEscape } from '../early-escape.ts';
import { takeExtraction } from '../page-text/handover.ts';

import { nextPaint } from '../surface.ts';
import { scaleOfFrame } from './modal.ts';
import { LINGER_MS, type Outcome, selectOnFrame } from './select.ts';
import { showShade } from './shade.ts';
import { prepareShell, takeShell } from './spare-shell.ts';

/** By then, an overlay that was closed has surely left the screen. */
const GONE_MS = 1000;

let isOpen = false;
let scale = 1;
let closedAt = -Infinity;
const closed = new AbortController();
let removeShade = (): Event[] => [];

const extraction = takeExtraction();

const retired: AbortSignal = serveReplacingEarlierCopy<SelectorCalls>('selector', {
  async isSelecting() {
    if (performance.now() - closedAt < GONE_MS) await sleep(LINGER_MS).then(nextPaint);
    return isOpen;
  },
  prepare() {
    // The page is measured first, as that must be close in time to the shot.
    extraction.boxes.then(() => prepareShell(retired));
  },
  shade(look) {
    removeShade = showShade(look, retired);
  },
  async select({ captureId, frame, mode, lastRegion: remembered, intent }) {
    extraction.markShotTaken();
    const bitmap = await createImageBitmap(pngFromDataUrl(frame));
    const earlyInput = removeShade();
    const area = rectOfSize(bitmap);
    scale = scaleOfFrame(bitmap);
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

    if (mode === 'visible') return finish(area);
    if (mode === 'last-region' && lastRegion) return finish(lastRegion);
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
      AbortSignal.any([retired, closed.signal]),
    ).then(finish);
    isOpen = true;
  },
  close: () => closed.abort(),
  read: ({ region }) => extraction.read(region, scale),
});

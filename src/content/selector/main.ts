import { pngFromDataUrl } from '../../core/data-url.ts';
import { encloses, intersection, rectOfSize, scaleRect, snapNearest } from '../../core/geometry/geometry.ts';
import type { SelectorCalls } from '../../services/messages/selector-calls.ts';
import { report, serveReplacingEarlierCopy } from '../connect.ts';
import { watchEarlyEscape } from '../early-escape.ts';
import { takeExtraction } from '../page-text/handover.ts';
import { holdInput } from './hold-input.ts';
import type { ModalShell } from './modal.ts';
import { scaleOfFrame } from './modal.ts';
import { type Outcome, selectOnFrame } from './select.ts';
import { prepareShell, takeShell } from './spare-shell.ts';

let isOpen = false;
let scale = 1;
let hasFrame = false;
let releaseInput: (() => Event[]) | undefined;
let shell: ModalShell | undefined;
const closed = new AbortController();

const extraction = takeExtraction();

const retired: AbortSignal = serveReplacingEarlierCopy<SelectorCalls>('selector', {
  isSelecting() {
    // An overlay lingers for a moment after its selection, and would hide the page's text from the next capture.
    if (!isOpen) shell?.closer.abort();
    return isOpen;
  },
  async prepare() {
    if (hasFrame || ended.aborted) return;
    releaseInput = holdInput(ended);
    // The page is measured first, as that must be close in time to the shot.
    await extraction.boxes;
    prepareShell(ended);
  },
  async select({ captureId, frame, mode, lastRegion: remembered, intent }) {
    hasFrame = true;
    const bitmap = await createImageBitmap(pngFromDataUrl(frame));
    scale = scaleOfFrame(bitmap);
    extraction.markShotTaken();
    const area = rectOfSize(bitmap);
    const earlyInput = releaseInput?.() ?? [];
    const lastRegion = remembered ? intersection(snapNearest(scaleRect(remembered, scale)), area) : undefined;

    function finish(outcome: Outcome): void {
      isOpen = false;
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
      return;
    }
    const onBegin = (): unknown => report('selectionBegan', { captureId });
    shell = takeShell();
    selectOnFrame(
      bitmap,
      {
        shell,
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
  },
  close: () => closed.abort(),
  read: ({ region }) => extraction.read(region, scale),
});
const ended: AbortSignal = AbortSignal.any([retired, closed.signal]);

import { sleep } from '../../../core/async/sleep.ts';
import { newCapture } from '../../../core/capture/capture.ts';
import { pngFromDataUrl } from '../../../core/data-url.ts';
import type { Gap, GapKind } from '../../../core/gaps/gap.ts';
import { withGaps } from '../../../core/gaps/gap.ts';
import type { Size } from '../../../core/geometry/geometry.ts';
import { MAX_IMAGE_PIXELS, MAX_IMAGE_SIDE } from '../../../core/limits.ts';
import { gapsAtJoins, layOutRuns } from '../../../core/scroll-capture/layout.ts';
import { signatureOf } from '../../../core/scroll-capture/signature.ts';
import { ScrollTrack } from '../../../core/scroll-capture/track.ts';
import { withDefaultBackground } from '../../../services/settings/default-background.ts';
import { sourceOfSize } from '../../../services/store/import-image.ts';
import { storeOrHold } from '../../../services/store/unstored-captures.ts';
import { openEditorAfter } from '../../browser/editor-tab.ts';
import type { PageTab } from '../../browser/page-tab.ts';
import { runLongJob } from '../long-job.ts';
import { msUntilNextShot, shoot } from '../screenshot.ts';
import { type Guide, openGuide } from './guide.ts';
import { decodePixels, paintPicture } from './paint.ts';

const IDLE_MS = 120_000;
const MAX_FRAMES = 600;

/** The tabs in which the user is scrolling, each with the way to finish. */
const running = new Map<number, AbortController>();

/** Returns false if the tab has no scrolling capture. */
export function finishScrollCapture(tabId: number): boolean {
  running.get(tabId)?.abort();
  return running.has(tabId);
}

const tallest = ({ width }: Size): number => Math.min(MAX_IMAGE_SIDE, Math.floor(MAX_IMAGE_PIXELS / width));

interface Session {
  readonly tabId: number;
  readonly track: ScrollTrack<Blob>;
  readonly guide: Guide;
  readonly window: Size;
  /** The rows that the bar covers, or 0 where there is none. */
  readonly barRows: number;
  readonly finished: AbortSignal;
}

/** Shoots until the user finishes. Resolves to the reason if something else ended it. */
async function follow({
  tabId,
  track,
  guide,
  window,
  barRows,
  finished,
}: Session): Promise<GapKind | undefined> {
  let [movedAt, lostAt] = [performance.now(), -Infinity];
  for (;;) {
    const isLost = track.runs.length > 1 && track.runs.at(-1)?.length === 1;
    if (isLost) lostAt = performance.now();
    const warns = track.runs.length > 1 && performance.now() - lostAt < 4000;
    const bar = await guide.advise(warns ? 'lost' : track.pane ? 'following' : 'start');
    // A bar that has grown, as by zooming, would reach into the rows that are kept.
    if (bar && Math.ceil(bar.share * window.height) > barRows) return 'scrolling-resized';
    const isLast = finished.aborted || bar?.isFinished;
    // The bar stays in sight to guide the user, so only the first and the last frame supply the rows under it.
    const covered = isLast ? 0 : barRows;
    const shot = await shoot(tabId, isLast ? {} : { except: 'scroll-bar' }).catch(() => undefined);
    if (!shot) return 'scrolling-left';
    const image = pngFromDataUrl(shot);
    const pixels = await decodePixels(image);
    if (pixels.width !== window.width || pixels.height !== window.height) return 'scrolling-resized';
    if (track.add({ image, covered }, signatureOf(pixels, barRows))) movedAt = performance.now();
    if (layOutRuns(track.runs, track.pane, window).height > tallest(window)) return 'page-too-large';
    if (isLast) return undefined;
    if (track.runs.flat().length >= MAX_FRAMES) return 'too-many-frames';
    if (performance.now() - movedAt > IDLE_MS) return 'scrolling-idle';
    await sleep(msUntilNextShot());
  }
}

async function followAndStitch({ id: tabId, ...origin }: PageTab, finished: AbortSignal): Promise<void> {
  const image = pngFromDataUrl(await shoot(tabId));
  const [pixels, guide] = await Promise.all([decodePixels(image), openGuide(tabId)]);
  const window = { width: pixels.width, height: pixels.height };
  const bar = await guide.advise('start');
  const barRows = Math.ceil((bar?.share ?? 0) * window.height);
  const track = new ScrollTrack<Blob>();
  track.add({ image, covered: 0 }, signatureOf(pixels, barRows));
  const stopped = await follow({ tabId, track, guide, window, barRows, finished }).finally(guide.close);

  const layout = layOutRuns(track.runs, track.pane, window);
  const size = { width: window.width, height: Math.min(layout.height, tallest(window)) };
  const gaps: Gap[] = stopped ? [{ kind: stopped }] : [];
  if (layout.slices.length === 1) gaps.push({ kind: 'no-scrolling' });
  gaps.push(...gapsAtJoins(layout));
  const id = crypto.randomUUID();
  const source = { ...sourceOfSize(id, size), ...(bar && { scale: bar.scale }) };
  // It is stored without page text, so OCR reads it.
  await openEditorAfter({ id }, tabId, async () =>
    storeOrHold({
      capture: await withDefaultBackground(withGaps(newCapture(id, source, origin), gaps)),
      blob: await paintPicture(track, layout, size),
    }),
  );
}

/** The user scrolls, and the frames are joined by their overlap. It needs no script in the page. */
export async function captureWhileScrolling(tab: PageTab): Promise<void> {
  const finisher = new AbortController();
  running.set(tab.id, finisher);
  await runLongJob(tab.id, 'capture', () => followAndStitch(tab, finisher.signal)).finally(() =>
    running.delete(tab.id),
  );
}

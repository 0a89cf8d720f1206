import { resultOrUndefined, sleep } from '../../core/async/sleep.ts';
import { MARKER_CELLS, MARKER_SIZE, readMarker } from '../../core/recording/tab-marker.ts';
import type { FrameSource } from '../../services/media/recording/frame-source.ts';
import { callRecordings, type PickedTab } from '../../services/messages/recording-calls.ts';
import { createContext } from '../../services/render/canvas.ts';

const SEARCH_MS = 1500;
const POLL_MS = 30;

function markerIn(frames: FrameSource): number | undefined {
  const { width, height } = frames.size;
  const [frame, context] = [frames.frameAt(frames.size), createContext({ width: MARKER_CELLS, height: 1 })];
  const markerWidth = width * MARKER_SIZE.width;
  // Without smoothing, each pixel comes from the middle of its cell.
  context.imageSmoothingEnabled = false;
  context.drawImage(frame, (width - markerWidth) / 2, height / 2, markerWidth, 1, 0, 0, MARKER_CELLS, 1);
  frame.close();
  return readMarker(context.getImageData(0, 0, MARKER_CELLS, 1).data);
}

async function watchForMarker(frames: FrameSource, markers: readonly number[]): Promise<number | undefined> {
  for (const end = performance.now() + SEARCH_MS; markers.length > 0 && performance.now() < end; ) {
    const marker = markerIn(frames);
    if (marker !== undefined && markers.includes(marker)) return marker;
    await sleep(POLL_MS);
  }
  return undefined;
}

/** Undefined for a window, a screen, or a tab to which we have no access. A failure here never stops a recording. */
export async function findPickedTab(
  display: MediaStream | undefined,
  frames: FrameSource,
): Promise<PickedTab | undefined> {
  if (display?.getVideoTracks()[0]?.getSettings().displaySurface !== 'browser') return undefined;
  const [markers] = await Promise.all([
    callRecordings('showTabMarkers').catch(() => []),
    resultOrUndefined(SEARCH_MS, frames.hasFrame),
  ]);
  const marker = await watchForMarker(frames, markers).catch(() => undefined);
  return callRecordings('tabPicked', { marker }).catch(() => undefined);
}

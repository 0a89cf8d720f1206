import type { Capture } from '../core/capture/capture.ts';
import { redactClip } from '../services/redaction/clip.ts';
import { stepsPdf } from '../services/render/steps-pdf.ts';
import { loadCapture } from '../services/store/captures.ts';
import { loadRender, saveRender } from '../services/store/renders.ts';

const underWay = new Map<string, AbortController>();

export const stopRendering = (id: string): void => underWay.get(id)?.abort();

const encode = (capture: Capture, signal: AbortSignal): Promise<Blob> =>
  capture.clip ? redactClip(capture).encode('webm', { signal }) : stepsPdf(capture, { signal });

/** Stores a clip or a set of steps as it is edited now, for the outbox. A worker that restarts meanwhile waits for the same render. */
export function render(id: string): Promise<void> {
  return navigator.locks.request(`render-${id}`, async () => {
    const stopper = new AbortController();
    underWay.set(id, stopper);
    try {
      const capture = await loadCapture(id);
      if (capture && !(await loadRender('editedClips', capture)))
        await saveRender('editedClips', capture, await encode(capture, stopper.signal));
    } finally {
      underWay.delete(id);
    }
  });
}

import { type Capture, isEdited } from '../../core/capture/capture.ts';
import { PICTURE_CHANGED } from '../../core/drive/record.ts';
import { MOST_UPLOAD_BYTES } from '../../core/limits.ts';
import { callOffscreen } from '../../services/messages/offscreen-calls.ts';
import { loadSource } from '../../services/store/images.ts';
import { loadRender } from '../../services/store/renders.ts';
import { withOffscreen } from '../browser/offscreen.ts';

/** Encoding gives other bytes each time, so the result is stored, and an interrupted upload can resume. */
async function rendered(capture: Capture, signal: AbortSignal): Promise<Blob | undefined> {
  const stored = await loadRender('editedClips', capture);
  if (stored) return stored;
  await withOffscreen(() => {
    signal.throwIfAborted();
    signal.addEventListener('abort', () =>
      callOffscreen('stopRendering', { captureId: capture.id }).catch(() => undefined),
    );
    return callOffscreen('render', { captureId: capture.id });
  });
  return loadRender('editedClips', capture);
}

export async function stepsContent(capture: Capture, signal: AbortSignal): Promise<Blob> {
  const blob = await rendered(capture, signal);
  if (!blob) throw new Error(PICTURE_CHANGED);
  return blob;
}

export async function clipContent(capture: Capture, signal: AbortSignal): Promise<Blob> {
  const source = await loadSource(capture);
  const blob = isEdited(capture) || source.isUnindexed ? await rendered(capture, signal) : source.blob;
  if (!blob) throw new Error(PICTURE_CHANGED);
  if (blob.size > MOST_UPLOAD_BYTES) throw new Error('It is larger than the limit of 2 GB. Trim it.');
  return blob;
}

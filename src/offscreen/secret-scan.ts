import { diffMarks } from '../core/capture/edit.ts';
import {
  blursFor,
  exposedSecrets,
  locateSecrets,
  parseCustomPatterns,
  summarise,
} from '../core/secrets/index.ts';
import type { OffscreenCalls } from '../services/messages/offscreen-calls.ts';
import { readPicture } from '../services/ocr/read-picture.ts';
import { withPicture } from '../services/render/picture.ts';
import { loadCapture, saveEdits } from '../services/store/captures.ts';
import { saveSecretScan } from '../services/store/secret-scans.ts';

/** Reads a capture in full, and says in words what secrets it was taken with. With `hides`, blurs and names those that still show. */
export async function scanForSecrets(
  request: Parameters<OffscreenCalls['scanForSecrets']>[0],
): Promise<string> {
  const { captureId, ownSecrets, personalKinds, ocrLanguage, hides } = request;
  const { fragments, sourceId } = await withPicture(captureId, async (picture) => ({
    ...(await readPicture(picture, undefined, ocrLanguage)),
    sourceId: picture.capture.source.id,
  }));
  // The user may have been editing meanwhile.
  const capture = await loadCapture(captureId);
  if (capture?.source.id !== sourceId) return scanForSecrets(request);
  const secrets = exposedSecrets(
    { ...capture, crop: null, shapes: hides ? capture.shapes : [] },
    locateSecrets(fragments, parseCustomPatterns(ownSecrets), personalKinds),
  );
  if (hides && secrets.length > 0)
    await saveEdits(capture, [
      diffMarks(capture, { ...capture, shapes: [...capture.shapes, ...secrets.flatMap(blursFor)] }),
    ]);
  const summary = summarise(secrets);
  // It is stored here, with the blurs. If the answer were lost, a second search would find nothing left to tell of.
  if (hides) await saveSecretScan(captureId, summary);
  return summary;
}

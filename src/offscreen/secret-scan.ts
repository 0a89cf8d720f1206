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
import { loadCapture, saveEdits, stillThere } from '../services/store/captures.ts';

/** Reads a capture in full, and says in words what secrets it was taken with. With `hides`, blurs and names those that still show. */
export async function scanForSecrets(
  request: Parameters<OffscreenCalls['scanForSecrets']>[0],
): Promise<string> {
  const { captureId, choices, hides } = request;
  const read = stillThere(await loadCapture(captureId));
  const { fragments } = await readPicture({ capture: read }, { language: choices.ocrLanguage });
  // The user may have been editing meanwhile.
  const capture = await loadCapture(captureId);
  if (capture?.source.id !== read.source.id) return scanForSecrets(request);
  const secrets = exposedSecrets(
    { ...capture, crop: null, shapes: hides ? capture.shapes : [] },
    locateSecrets(fragments, parseCustomPatterns(choices.ownSecrets), choices.personalKinds),
  );
  const summary = summarise(secrets);
  const blurring = diffMarks(capture, {
    ...capture,
    shapes: [...capture.shapes, ...secrets.flatMap(blursFor)],
  });
  if (hides) await saveEdits(capture, secrets.length > 0 ? [blurring] : [], summary);
  return summary;
}

import { diffMarks } from '../core/capture/edit.ts';
import {
  blursFor,
  exposedSecrets,
  locateSecrets,
  parseCustomPatterns,
  summarise,
} from '../core/secrets/index.ts';
import type { LanguageSetting } from '../core/text/languages.ts';
import { readPicture } from '../services/ocr/read-picture.ts';
import { withPicture } from '../services/render/picture.ts';
import { loadCapture, saveEdits } from '../services/store/captures.ts';

/** Reads a capture in full, and says in words what secrets it shows. With `hides`, blurs them too. */
export async function scanForSecrets({
  captureId,
  ownSecrets,
  ocrLanguage,
  hides,
}: {
  captureId: string;
  ownSecrets: string;
  ocrLanguage: LanguageSetting;
  hides: boolean;
}): Promise<string> {
  const { fragments, sourceId } = await withPicture(captureId, async (picture) => ({
    ...(await readPicture(picture, undefined, ocrLanguage)),
    sourceId: picture.capture.source.id,
  }));
  // The user may have been editing meanwhile.
  const capture = await loadCapture(captureId);
  if (capture?.source.id !== sourceId) return scanForSecrets({ captureId, ownSecrets, ocrLanguage, hides });
  const secrets = exposedSecrets(
    { ...capture, crop: null },
    locateSecrets(fragments, parseCustomPatterns(ownSecrets)),
  );
  if (hides && secrets.length > 0)
    await saveEdits(capture, [
      diffMarks(capture, { ...capture, shapes: [...capture.shapes, ...secrets.flatMap(blursFor)] }),
    ]);
  return summarise(secrets);
}

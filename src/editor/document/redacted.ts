import type { PageText } from '../../core/text/page-text.ts';
import type { Audience } from '../../services/items/audience.ts';
import type { RedactedItem } from '../../services/items/load.ts';
import type { Picture } from '../../services/render/picture.ts';
import { shownStill } from './frame.ts';
import { captureId, picture, savedStepSet, stepSet } from './stored.ts';

/**
 * The open item as it may leave, with every finished edit. `read` runs OCR on the picture on screen first. The marks
 * are taken after that, since the user may have blurred more meanwhile.
 */
export async function redactOpenItem(
  audience: Audience,
  read?: (still: Picture) => Promise<PageText | undefined>,
): Promise<RedactedItem> {
  const [{ loadRedacted }, before] = await Promise.all([
    import('../../services/items/load.ts'),
    shownStill(),
  ]);
  const pageText = before && (await read?.(before));
  if (stepSet.value) await savedStepSet();
  const capture = picture.value?.capture;
  // One picture's pixels and text must not be judged by the marks of another.
  if (capture?.source.id !== before?.capture.source.id) return redactOpenItem(audience, read);
  if (!captureId.value) throw new Error('There is no picture yet.');
  const still = before && capture && { ...before, capture, pageText };
  return loadRedacted(captureId.value, audience, { still });
}

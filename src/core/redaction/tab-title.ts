import type { Capture, Origin } from '../capture/capture.ts';
import { rectOfSize } from '../geometry/geometry.ts';
import { UNTITLED_CLIP } from '../speech/title.ts';
import { coversAny } from './frame-address.ts';

/**
 * A recorded tab's title may repeat words on its page, and a clip has no text by which to tell which. So the whole
 * title is withheld while any part of the picture is covered or cropped away.
 */
export function uncoveredOrigin(capture: Capture): Origin {
  const { origin, crop, source } = capture;
  const isWithheld = origin.isRecordedTab && (crop !== null || coversAny(capture, [rectOfSize(source)]));
  return isWithheld ? { title: UNTITLED_CLIP, url: '' } : origin;
}

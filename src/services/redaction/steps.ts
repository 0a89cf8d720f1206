import type { Capture } from '../../core/capture/capture.ts';
import { type RedactedSteps, redactSteps } from '../../core/redaction/steps.ts';
import { withPicture } from '../render/picture.ts';
import { loadHiddenText } from '../store/step-pictures.ts';
import { loadLog, loadStepList } from '../store/steps.ts';
import { type RedactedPicture, redactPicture } from './picture.ts';

/** Loads a set of steps, and returns what of it may leave. No picture is decoded. */
export async function loadRedactedSteps(
  capture: Capture,
  maskSecrets?: (text: string) => string,
): Promise<RedactedSteps> {
  const { id } = capture;
  const [list, log, hidden] = await Promise.all([loadStepList(id), loadLog(id), loadHiddenText(id)]);
  return redactSteps({ capture, list, log, hidden }, maskSecrets);
}

/** Lends a step's picture and frees it afterwards, so that an export holds one at a time. */
export const withStepPicture = <T>(
  pictureId: string,
  use: (picture: RedactedPicture) => Promise<T>,
): Promise<T> => withPicture(pictureId, (picture) => use(redactPicture(picture)));

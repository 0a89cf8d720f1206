import type { Capture } from '../../core/capture/capture.ts';
import type { Picture } from '../../services/render/picture.ts';
import { stillPicture } from '../document/frame.ts';
import { documentLock, picture, stepSet } from '../document/stored.ts';

/** What a question is about: the picture on screen, or the set alone if its chosen step has no picture. */
export type Subject = Picture | { readonly capture: Capture };

export const isPictured = (subject: Subject): subject is Picture => 'bitmap' in subject;

export async function currentSubject(): Promise<Subject> {
  // The chosen step's picture may still be loading.
  if (stepSet.value) await documentLock.run(async () => undefined);
  return stepSet.value && !picture.value ? { capture: stepSet.value } : stillPicture();
}

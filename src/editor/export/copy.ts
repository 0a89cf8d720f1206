import { redactedPng } from '../../services/redaction/picture.ts';
import { copyImage } from '../../ui/actions/copy-image.ts';
import { announceFailure } from '../../ui/state/announce.ts';
import { stillPicture } from '../document/frame.ts';

export async function copyPicture(): Promise<void> {
  const still = stillPicture();
  await copyImage(still.then(redactedPng));
  // If there was no picture, the clipboard is not to blame.
  await still.catch(announceFailure);
}

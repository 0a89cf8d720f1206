import { redactedPng } from '../../services/redaction/picture.ts';
import { copyImage } from '../../ui/actions/copy-image.ts';
import { stillPicture } from '../document/frame.ts';
import { picture } from '../document/stored.ts';

export async function copyPicture(): Promise<void> {
  if (picture.value) await copyImage(stillPicture().then(redactedPng));
}

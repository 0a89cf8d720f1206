import { copyImage } from '../../ui/actions/copy-image.ts';
import { announceFailure } from '../../ui/state/announce.ts';
import { redactOpenItem } from '../document/redacted.ts';

export async function copyPicture(): Promise<void> {
  const png = redactOpenItem('file').then((item) => item.stillPng());
  await copyImage(png);
  // If there was no picture, the clipboard is not to blame.
  await png.catch(announceFailure);
}

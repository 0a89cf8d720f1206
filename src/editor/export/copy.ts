import { messageOf } from '../../core/error-message.ts';
import { flattenToPng } from '../../services/render/flatten.ts';
import { announce } from '../../ui/announce.ts';
import { picture } from '../document/stored.ts';

export async function copyPicture(): Promise<void> {
  if (!picture.value) return;
  announce('Copying…', 'busy');
  try {
    // Handing over a promise keeps the click's permission while a large picture encodes.
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': flattenToPng(picture.value) })]);
    announce('Copied!');
  } catch (error) {
    announce(
      `The clipboard refused the picture (${messageOf(error)}). Try again, or use Download.`,
      'failure',
    );
  }
}

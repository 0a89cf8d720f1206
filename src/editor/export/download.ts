import { fileName } from '../../core/file-name.ts';
import { flattenToPng } from '../../services/render/flatten.ts';
import { announce, announceFailure, dismiss } from '../../ui/announce.ts';
import { saveFile } from '../../ui/save-file.ts';
import { picture } from '../document/stored.ts';

export async function downloadPicture(): Promise<void> {
  const current = picture.value;
  if (!current) return;
  announce('Preparing the download…', 'busy');
  try {
    saveFile(await flattenToPng(current), fileName(current.capture, 'png'));
    dismiss();
  } catch (error) {
    announceFailure(error);
  }
}

import { signal } from '@preact/signals';
import { type ExportOptions, FORMATS } from '../../core/export-options.ts';
import { fileStem, typedStem } from '../../core/file-name.ts';
import { encodePicture } from '../../services/render/encode.ts';
import { announce, announceFailure, dismiss } from '../../ui/announce.ts';
import { saveFile } from '../../ui/save-file.ts';
import { settings, settingsLoaded } from '../../ui/settings.ts';
import { picture } from '../document/stored.ts';

/** Names typed in Export Options, by capture id, so that the next picture opened here has its own. */
export const typedNames = signal<Readonly<Record<string, string>>>({});

/** Without `chosen`, in the user's default format. */
export async function downloadPicture(chosen?: ExportOptions): Promise<void> {
  const current = picture.value;
  if (!current) return;
  announce('Preparing the download…', 'busy');
  try {
    await settingsLoaded;
    const { exportOptions, fileNameTemplate } = settings.value;
    const options = chosen ?? exportOptions;
    const stem =
      typedStem(typedNames.value[current.capture.id] ?? '') || fileStem(current.capture, fileNameTemplate);
    saveFile(await encodePicture(current, options), `${stem}.${FORMATS[options.format].extension}`);
    dismiss();
  } catch (error) {
    announceFailure(error);
  }
}

import { signal } from '@preact/signals';
import type { Capture } from '../../core/capture.ts';
import { type ClipFormat, type ExportOptions, FORMATS } from '../../core/export-options.ts';
import { typedStem } from '../../core/file-name.ts';
import { redactClip } from '../../services/redaction/clip.ts';
import { redactPicture } from '../../services/redaction/picture.ts';
import { exportName } from '../../services/redaction/view.ts';
import { encodePicture } from '../../services/render/encode.ts';
import { announce, announceFailure, dismiss } from '../../ui/announce.ts';
import { withProgress } from '../../ui/long-work.ts';
import { saveFile } from '../../ui/save-file.ts';
import { settings, settingsLoaded } from '../../ui/settings.ts';
import { picture } from '../document/stored.ts';

/** Names typed in Export Options, by capture id, so that the next picture opened here has its own. */
export const typedNames = signal<Readonly<Record<string, string>>>({});

async function save(capture: Capture, content: Blob, extension: string): Promise<void> {
  const typed = typedStem(typedNames.value[capture.id] ?? '');
  saveFile(content, typed ? `${typed}.${extension}` : await exportName(capture, extension));
}

export const downloadClip = (capture: Capture, format: ClipFormat): Promise<void> =>
  withProgress('Preparing the clip…', async (progress) => {
    await save(capture, await redactClip(capture).encode(format, progress), format);
  });

/** Without `chosen`, in the user's default format. A clip's is WebM. */
export async function downloadPicture(chosen?: ExportOptions): Promise<void> {
  const current = picture.value;
  if (!current) return;
  if (current.capture.clip) return downloadClip(current.capture, 'webm');
  announce('Preparing the download…', 'busy');
  try {
    await settingsLoaded;
    const options = chosen ?? settings.value.exportOptions;
    await save(
      current.capture,
      await encodePicture(redactPicture(current), options),
      FORMATS[options.format].extension,
    );
    dismiss();
  } catch (error) {
    announceFailure(error);
  }
}

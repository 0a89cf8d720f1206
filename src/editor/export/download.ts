import { signal } from '@preact/signals';
import type { Capture } from '../../core/capture/capture.ts';
import { typedStem } from '../../core/export/file-name.ts';
import { type ClipFormat, type ExportOptions, FORMATS } from '../../core/export/options.ts';
import type { Cue } from '../../core/speech/captions.ts';
import { redactClip } from '../../services/redaction/clip.ts';
import { redactPicture } from '../../services/redaction/picture.ts';
import { exportName } from '../../services/redaction/view.ts';
import { encodePicture } from '../../services/render/encode.ts';
import { saveFile } from '../../ui/actions/save-file.ts';
import { announce, announceFailure, dismiss } from '../../ui/state/announce.ts';
import { withProgress } from '../../ui/state/progress.ts';
import { settings, settingsLoaded } from '../../ui/state/settings.ts';
import { picture, savedStepSet, stepSet } from '../document/stored.ts';

/** Names typed in Export Options, by capture id, so that the next picture opened here has its own. */
export const typedNames = signal<Readonly<Record<string, string>>>({});

/** The name is worked out while the content is still being encoded. */
export async function saveNamed(
  capture: Capture,
  content: Blob | Promise<Blob>,
  extension: string,
): Promise<void> {
  const typed = typedStem(typedNames.value[capture.id] ?? '');
  const name = typed ? `${typed}.${extension}` : exportName(capture, extension);
  saveFile(...(await Promise.all([content, name])));
}

export const downloadClip = (capture: Capture, format: ClipFormat, cues?: readonly Cue[]): Promise<void> =>
  withProgress('Preparing the clip…', async (progress) => {
    await saveNamed(capture, redactClip(capture).encode(format, { ...progress, cues }), format);
  });

const downloadSteps = (): Promise<void> =>
  withProgress('Preparing the PDF…', async (progress) => {
    const { stepsPdf } = await import('../../services/render/steps-pdf.ts');
    const capture = await savedStepSet();
    await saveNamed(capture, stepsPdf(capture, progress), 'pdf');
  });

/** Without `chosen`, in the user's default format. A clip's is WebM, and a set of steps is always a PDF. */
export async function downloadPicture(chosen?: ExportOptions): Promise<void> {
  if (stepSet.value) return downloadSteps();
  const current = picture.value;
  if (!current) return;
  if (current.capture.clip) return downloadClip(current.capture, 'webm');
  announce('Preparing the download…', 'busy');
  try {
    await settingsLoaded;
    const options = chosen ?? settings.value.exportOptions;
    await saveNamed(
      current.capture,
      encodePicture(redactPicture(current), options),
      FORMATS[options.format].extension,
    );
    dismiss();
  } catch (error) {
    announceFailure(error);
  }
}

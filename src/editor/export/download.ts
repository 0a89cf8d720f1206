import { signal } from '@preact/signals';
import { typedStem } from '../../core/export/file-name.ts';
import type { FileOptions } from '../../services/items/item.ts';
import { saveFile } from '../../ui/actions/save-file.ts';
import { withProgress } from '../../ui/state/progress.ts';
import { settings, settingsLoaded } from '../../ui/state/settings.ts';
import { redactOpenItem } from '../document/redacted.ts';
import { captureId, item } from '../document/stored.ts';

/** Names typed in Export Options, by capture id, so that the next picture opened here has its own. */
export const typedNames = signal<Readonly<Record<string, string>>>({});

/** The name that the user typed for the open item, or an empty string. */
export const typedName = (): string => typedStem(typedNames.value[captureId.value ?? ''] ?? '');

const PREPARING = {
  picture: 'Preparing the download…',
  clip: 'Preparing the clip…',
  steps: 'Preparing the PDF…',
};

/** Downloads the open item. Without `options`, a picture has the user's default format. */
export async function download(options: FileOptions = {}): Promise<void> {
  if (!item.value) return;
  await withProgress(PREPARING[item.value.kind], async (progress) => {
    const [redacted] = await Promise.all([redactOpenItem('file'), settingsLoaded]);
    const file = await redacted.file({
      picture: settings.value.exportOptions,
      stem: typedName(),
      ...options,
      ...progress,
    });
    progress.signal.throwIfAborted();
    saveFile(file);
  });
}

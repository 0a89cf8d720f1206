import type { FileOptions } from '../../services/items/item.ts';
import { saveFile } from '../../ui/actions/save-file.ts';
import { withProgress } from '../../ui/state/progress.ts';
import { settings, settingsLoaded } from '../../ui/state/settings.ts';
import { clipParts } from '../clip/Player.tsx';
import { redactOpenItem } from '../document/redacted.ts';
import { item } from '../document/stored.ts';
import { typedName } from './typed-name.ts';

const PREPARING = {
  picture: 'Preparing the download…',
  clip: 'Preparing the clip…',
  steps: 'Preparing the PDF…',
};

/** Downloads the open item. Without `options`, it has the user's usual format. */
export async function download(options: FileOptions = {}): Promise<void> {
  if (!item.value) return;
  const parts = clipParts.value;
  const burnsCaptions = item.value.kind === 'clip' && parts?.burnsCaptions.value;
  if (burnsCaptions && !(await parts.hasCaptions())) return;
  await withProgress(PREPARING[item.value.kind], async (progress) => {
    const [redacted] = await Promise.all([redactOpenItem('file'), settingsLoaded]);
    const file = await redacted.file({
      picture: settings.value.exportOptions,
      clipFormat: settings.value.clipFormat ?? 'webm',
      burnsCaptions,
      stem: typedName(),
      ...options,
      ...progress,
    });
    progress.signal.throwIfAborted();
    saveFile(file);
  });
}

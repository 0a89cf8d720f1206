import { messageOf } from '../../core/error-message.ts';
import { editorUrl } from '../../services/browser/pages.ts';
import { wakeWorkerFor } from '../../services/messages/background-calls.ts';
import { pickFiles, VIDEO_FILES } from '../../ui/actions/incoming-files.ts';
import { announce, dismiss } from '../../ui/state/announce.ts';
import { openCapture } from '../document/open.ts';

export const IMAGE_FILES = 'image/*,.heic,.heif';
export const OPENABLE_FILES = `${IMAGE_FILES},${VIDEO_FILES}`;

let isTaken = new URLSearchParams(location.search).has('id');

/** An empty editor shows the new capture itself. An editor that is in use opens a new tab for it. */
async function showCapture(query: { id: string }): Promise<void> {
  if (isTaken) {
    const here = await chrome.tabs.getCurrent();
    await chrome.tabs.create({
      url: editorUrl(query),
      ...(here && { index: here.index + 1, openerTabId: here.id }),
    });
    return;
  }
  isTaken = true;
  history.replaceState(null, '', editorUrl(query));
  openCapture(query.id);
}

export async function openFiles(files: readonly File[]): Promise<void> {
  const problems: string[] = [];
  for (const file of files) {
    announce(`Opening ${file.name}…`, 'busy');
    try {
      const captureId = await (await import('./import-file.ts')).importFile(file);
      wakeWorkerFor(captureId);
      await showCapture({ id: captureId });
    } catch (error) {
      problems.push(`${file.name} was not opened. ${messageOf(error)}`);
    }
  }
  if (problems.length > 0) announce(problems.join(' '), 'failure');
  else dismiss();
}

export const pickImage = (): void => pickFiles(openFiles, OPENABLE_FILES);

import { messageOf } from '../../core/error-message.ts';
import { editorUrl } from '../../services/browser/pages.ts';
import { callBackground } from '../../services/messages/background-calls.ts';
import { pickFiles } from '../../ui/actions/incoming-files.ts';
import { announce, dismiss } from '../../ui/state/announce.ts';
import { openCapture } from '../document/open.ts';

export const IMAGE_FILES = 'image/*,.heic,.heif';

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
  const notices: string[] = [];
  for (const file of files) {
    announce(`Opening ${file.name}…`, 'busy');
    try {
      const { importImage } = await import('../../services/store/import-image.ts');
      const { image, pages = 1 } = await (await import('./convert.ts')).convertIfNeeded(file);
      const title = file.name.replace(/\.\w{1,5}$/, '');
      const captureId = await importImage(image, { title, url: '' });
      callBackground('captureWillChange', { captureId }).catch(() => undefined);
      await showCapture({ id: captureId });
      if (pages > 1) notices.push(`${file.name} has ${pages} pages, and only the first was opened.`);
    } catch (error) {
      problems.push(`${file.name} was not opened. ${messageOf(error)}`);
    }
  }
  if (problems.length > 0) announce([...problems, ...notices].join(' '), 'failure');
  else if (notices.length > 0) announce(notices.join(' '), 'notice');
  else dismiss();
}

export const pickImage = (): void => pickFiles(openFiles, IMAGE_FILES);

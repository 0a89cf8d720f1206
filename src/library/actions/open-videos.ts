import { messageOf } from '../../core/error-message.ts';
import { editorUrl } from '../../services/browser/pages.ts';
import { importIfVideo } from '../../ui/actions/open-video.ts';
import { announce, dismiss } from '../../ui/state/announce.ts';

/** Opens each video as a clip, in an editor of its own. */
export async function openVideos(files: readonly File[]): Promise<void> {
  const problems: string[] = [];
  for (const file of files) {
    announce(`Opening ${file.name}…`, 'busy');
    try {
      const id = await importIfVideo(file);
      if (!id) throw new Error('It is not an MP4, MOV or WebM video.');
      await chrome.tabs.create({ url: editorUrl({ id }) });
    } catch (error) {
      problems.push(`${file.name} was not opened. ${messageOf(error)}`);
    }
  }
  if (problems.length > 0) announce(problems.join(' '), 'failure');
  else dismiss();
}

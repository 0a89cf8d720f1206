import { importImage } from '../../services/store/import-image.ts';
import { importIfVideo } from '../../ui/actions/open-video.ts';
import { convertIfNeeded } from './convert.ts';

/** Stores a picture or a video as a new capture. The notice names what was left out of it. */
export async function importFile(file: File): Promise<{ captureId: string; notice?: string }> {
  const clip = await importIfVideo(file);
  if (clip) return { ...clip, notice: clip.notice && `${file.name} was opened. ${clip.notice}` };
  const { image, pages = 1 } = await convertIfNeeded(file);
  return {
    captureId: await importImage(image, { title: file.name.replace(/\.\w{1,5}$/, ''), url: '' }),
    notice: pages > 1 ? `${file.name} has ${pages} pages, and only the first was opened.` : undefined,
  };
}

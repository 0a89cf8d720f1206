import { importImage } from '../../services/store/import-image.ts';
import { importIfVideo } from '../../ui/actions/open-video.ts';
import { convertIfNeeded } from './convert.ts';

/** Stores a picture file as a new capture, and returns its id. */
export async function importPicture(file: File): Promise<string> {
  const { image, pages = 1 } = await convertIfNeeded(file);
  const origin = { title: file.name.replace(/\.\w{1,5}$/, ''), url: '' };
  const pixelRatio = await (await import('./pixel-ratio.ts')).statedPixelRatio(file);
  return importImage(image, origin, {
    pixelRatio,
    gaps: pages > 1 ? [{ kind: 'more-pages', count: pages }] : [],
  });
}

/** The same for a picture or a video. */
export const importFile = async (file: File): Promise<string> =>
  (await importIfVideo(file)) ?? importPicture(file);

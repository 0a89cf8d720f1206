import type { PictureCapture } from '../../core/capture/capture.ts';
import { exportArea } from '../../core/capture/capture.ts';
import { sizeProblem } from '../../core/limits.ts';
import { loadLocalSettings } from './storage.ts';

/**
 * Gives a new capture the user's default background, if there is one and it fits the image limit. That counts as a
 * revision, because the editor may be showing the bare capture already.
 */
export async function withDefaultBackground(capture: PictureCapture): Promise<PictureCapture> {
  // Unreadable settings must not cost the user the capture.
  const background = (await loadLocalSettings().catch(() => undefined))?.defaultBackground;
  if (!background) return capture;
  const styled = { ...capture, background, revision: capture.revision + 1 };
  return sizeProblem(exportArea(styled)) ? capture : styled;
}

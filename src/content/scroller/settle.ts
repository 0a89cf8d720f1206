import { sleep } from '../../core/async/sleep.ts';
import { overlaps } from '../../core/geometry/geometry.ts';
import { elementsFrom } from '../shadow-dom.ts';
import { nextPaint } from '../surface-registry.ts';
import { boxOf, windowRect } from './measure.ts';
import { documentsOf, type Pane } from './pane.ts';

const MAX_PAINT_MS = 1000;
const MAX_LOAD_MS = 3000;

/** Waits for the next paint, but not for ever, because a background tab never paints. */
export const painted = (): Promise<void> =>
  document.hidden ? Promise.resolve() : Promise.race([nextPaint(), sleep(MAX_PAINT_MS)]);

const timedOutImages = new WeakSet<HTMLImageElement>();

export function loadingImages(pane: Pane): HTMLImageElement[] {
  // An image of unknown size has no area until it loads.
  const isInSight = (image: Element): boolean =>
    overlaps(boxOf(image), windowRect()) && image.checkVisibility();
  return documentsOf(pane)
    .flatMap((owner) => elementsFrom(owner.documentElement))
    .filter((element): element is HTMLImageElement => element.localName === 'img')
    .filter((image) => !image.complete && !timedOutImages.has(image) && isInSight(image));
}

/** Content that fades or slides in as it is scrolled to would be caught half way. */
export function finishAnimations(pane: Pane): void {
  for (const animation of documentsOf(pane).flatMap((owner) => owner.getAnimations())) {
    const isTimed = typeof animation.timeline?.currentTime === 'number' && animation.playState === 'running';
    const hasEnd = Number.isFinite(animation.effect?.getComputedTiming().endTime);
    if (isTimed && hasEnd && animation.playbackRate !== 0) animation.finish();
  }
}

/** Waits for the page to answer a scroll, and for the images that this brought into sight. */
export async function settle(pane: Pane): Promise<void> {
  await painted();
  await settleImages(pane);
}

export async function settleImages(pane: Pane): Promise<void> {
  const images = loadingImages(pane);
  await Promise.race([Promise.allSettled(images.map((image) => image.decode())), sleep(MAX_LOAD_MS)]);
  for (const image of images) if (!image.complete) timedOutImages.add(image);
  finishAnimations(pane);
}

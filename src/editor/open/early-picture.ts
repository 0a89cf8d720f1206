// The editor's tab opens when a drag begins. This small module runs first, and shows the region on a plain canvas at the
// release. The editor follows a few frames later, so that its work does not delay the picture.

import { type Rect, snapNearest } from '../../core/geometry/geometry.ts';
import { editorUrl } from '../../services/browser/pages.ts';
import { untilDragIsSlow } from '../../services/browser/quick-drag.ts';
import { observeReport } from '../../services/messages/page-reports.ts';
import { onChange } from '../../services/store/changes.ts';
import { loadFrame } from '../../services/store/frames.ts';
import { loadImage } from '../../services/store/images.ts';
import { defaultZoom, placeInView } from '../canvas/fit.ts';

/** The height of the editor's toolbar and option bar, while neither wraps. */
const HEADER_HEIGHT = 94;
/** In a narrower window they may wrap. The picture then waits for the editor, because it would jump otherwise. */
const NARROWEST_WINDOW = 1024;
/** A tab's first frame is still being rastered when its second begins. */
const FRAMES_TO_SCREEN = 3;

const standIn = document.createElement('div');
const heldKeys: KeyboardEvent[] = [];

function holdKey(event: KeyboardEvent): void {
  event.preventDefault();
  heldKeys.push(event);
}

/** The keys that were pressed before the editor could hear them. */
export function takeHeldKeys(): KeyboardEvent[] {
  removeEventListener('keydown', holdKey);
  return heldKeys.splice(0);
}

export function removeEarlyPicture(): void {
  standIn.remove();
  standIn.replaceChildren();
}

/** Draws the region just where the editor will. */
function showRegion(frame: ImageBitmap, region: Rect): void {
  const viewport = { width: innerWidth, height: innerHeight - HEADER_HEIGHT, pixelRatio: devicePixelRatio };
  const { left, top, width, height } = placeInView(region, defaultZoom(region, viewport), viewport);
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [region.width, region.height];
  canvas.getContext('2d', { alpha: false })?.drawImage(frame, -region.x, -region.y);
  canvas.style.cssText = `left: ${left}px; top: ${HEADER_HEIGHT + top}px; width: ${width}px; height: ${height}px`;
  standIn.className = 'early-picture';
  standIn.ariaHidden = 'true';
  standIn.style.setProperty('--header-height', `${HEADER_HEIGHT}px`);
  standIn.append(canvas);
  // The editor renders into the body, and would take this for its own.
  document.documentElement.append(standIn);
}

/** The region comes with the page's report or, if this tab missed that, from the store. A cancelled drag has none. */
function chosenRegion(id: string, pageTabId: Promise<number | undefined>): Promise<Rect | undefined> {
  const { promise, resolve } = Promise.withResolvers<Rect | undefined>();
  const ownTab = chrome.tabs.getCurrent();
  observeReport('regionChosen', async ({ captureId, region }, tabId) => {
    if (captureId !== id || tabId !== (await pageTabId)) return;
    // The worker does this too, but only after a look in the store.
    chrome.tabs.update((await ownTab)?.id, { active: true }).catch(() => undefined);
    resolve(snapNearest(region));
  });
  const stop = onChange('capture', (changedId) => {
    if (changedId === id) resolve(loadImage(id).then((image) => image?.region));
  });
  return promise.finally(stop);
}

async function showSelection(id: string): Promise<ImageBitmap | undefined> {
  const loadingImage = loadImage(id);
  const pageTabId = loadFrame(id).then((frame) => frame?.tabId);
  const chosen = chosenRegion(id, pageTabId);
  const image = await loadingImage;
  // The frame's record goes when the image is cut. It was read second, so while it is there, this image is whole.
  if (!image || (await pageTabId) === undefined) return undefined;
  const frame = await createImageBitmap(image.blob);
  const region = image.region ?? (await chosen);
  if (!region || innerWidth < NARROWEST_WINDOW) return frame;
  showRegion(frame, region);
  for (let count = 0; count < FRAMES_TO_SCREEN; count++) await new Promise(requestAnimationFrame);
  return frame;
}

const query = new URLSearchParams(location.search);
const selectingId = query.has('selecting') ? query.get('id') : null;

/** Gives the decoded frame once its region is on screen. The editor meets any failure again, and explains it. */
export const earlyPicture = selectingId ? showSelection(selectingId).catch(() => undefined) : undefined;

if (selectingId) {
  history.replaceState(null, '', editorUrl({ id: selectingId }));
  addEventListener('keydown', holdKey);
  // No module that imports this one runs until then.
  await Promise.race([earlyPicture, untilDragIsSlow(selectingId)]);
}

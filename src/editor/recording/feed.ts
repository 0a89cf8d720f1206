import { computed } from '@preact/signals';
import { fitInside } from '../../core/geometry/geometry.ts';
import { QUALITIES } from '../../core/recording/recording.ts';
import { inkOf } from '../../core/redaction/ink.ts';
import type { Shape } from '../../core/shapes/shape.ts';
import { openCaptureFeed } from '../../services/messages/recording-calls.ts';
import { redactPicture } from '../../services/redaction/picture.ts';
import { createContext } from '../../services/render/canvas.ts';
import type { Picture } from '../../services/render/picture.ts';
import { settings } from '../../ui/state/settings.ts';
import { draft, shownPicture } from '../document/preview.ts';
import { picture } from '../document/stored.ts';

const canHide = (shape: Shape): boolean =>
  shape.kind === 'blur' || ['fill', 'scribble'].includes(inkOf(shape) ?? '');

/** Strokes show as they are drawn. A crop, blur or opaque mark that is being dragged hides what it did until it is let go. */
const livePicture = computed<Picture | undefined>(() => {
  const [settled, shown] = [picture.value, shownPicture.value];
  if (!settled || !shown) return undefined;
  const { shapes } = shown.capture;
  const lifted = settled.capture.shapes.filter((shape) => canHide(shape) && !shapes.includes(shape));
  const drawn = draft.value ? [draft.value] : [];
  return { ...settled, capture: { ...settled.capture, shapes: [...shapes, ...lifted, ...drawn] } };
});

function frameOf(live: Picture): ImageBitmap {
  const whole = redactPicture(live).flatten();
  const fitted = fitInside(whole, QUALITIES[settings.value.recordingQuality]);
  // Video stores one colour for each pair of pixels, so both sides must be even.
  const even = (side: 'width' | 'height'): number =>
    Math.max(2, 2 * Math.floor(Math.min(whole[side], fitted[side]) / 2));
  const [width, height] = [even('width'), even('height')];
  const context = createContext({ width, height });
  context.fillStyle = '#fff';
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = 'medium';
  if (fitted.width < whole.width) context.drawImage(whole, 0, 0, width, height);
  else context.drawImage(whole, 0, 0);
  return context.canvas.transferToImageBitmap();
}

/** Sends the picture to the recorder whenever it changes, and never faster than the recorder takes it. */
export function feedRecorder(signal: AbortSignal): void {
  if (signal.aborted) return;
  const feed = openCaptureFeed();
  let [isWanted, restsUntil] = [true, 0];
  let sent: Picture | undefined;
  feed.onmessage = (): void => {
    isWanted = true;
  };
  const timer = setInterval(() => {
    const [live, began] = [livePicture.value, performance.now()];
    if (!live || live === sent || !isWanted || began < restsUntil) return;
    [sent, isWanted] = [live, false];
    const frame = frameOf(live);
    feed.postMessage(frame);
    frame.close();
    // A huge picture gets fewer frames, and leaves half the time for drawing on it.
    restsUntil = 2 * performance.now() - began;
  }, 1000 / QUALITIES[settings.value.recordingQuality].frameRate);
  signal.addEventListener('abort', () => {
    clearInterval(timer);
    feed.close();
  });
}

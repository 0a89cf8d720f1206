import {
  clampPoint,
  type Point,
  type Rect,
  rectAround,
  rectOfSize,
  snapNearest,
} from '../../core/geometry.ts';
import { createSurface, element } from '../surface.ts';
import css from './overlay.css?inline';

export function selectOnFrame(
  frame: ImageBitmap,
  retired: AbortSignal,
  onBegin: () => void,
): Promise<{ region: Rect; scale: number } | undefined> {
  const open = new AbortController();
  const signal = AbortSignal.any([open.signal, retired]);
  const scale = devicePixelRatio;
  const canvas = element('canvas', { width: `${frame.width}`, height: `${frame.height}` });
  canvas.getContext('2d')?.drawImage(frame, 0, 0);
  canvas.style.width = `${frame.width / scale}px`;
  const dialog = element('dialog', {}, canvas);
  createSurface(css, signal).append(dialog);
  dialog.showModal();
  const { promise, resolve } = Promise.withResolvers<{ region: Rect; scale: number } | undefined>();
  const at = (event: PointerEvent): Point =>
    clampPoint({ x: event.clientX * scale, y: event.clientY * scale }, rectOfSize(frame));
  let anchor: Point | undefined;
  addEventListener(
    'pointerdown',
    (event) => {
      anchor = at(event);
      onBegin();
    },
    { capture: true, signal },
  );
  addEventListener(
    'pointerup',
    (event) => anchor && resolve({ region: snapNearest(rectAround([anchor, at(event)])), scale }),
    { capture: true, signal },
  );
  dialog.addEventListener('close', () => resolve(undefined));
  return promise.finally(() => open.abort());
}

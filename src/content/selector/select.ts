import {
  clampPoint,
  type Point,
  type Rect,
  rectAround,
  rectOfSize,
  snapNearest,
} from '../../core/geometry.ts';
import { element } from '../surface.ts';
import { createMarquee } from './marquee.ts';
import { openModal } from './modal.ts';
import css from './overlay.css?inline';

const SMALLEST_SIDE = 3;

export interface Choice {
  readonly region: Rect;
  readonly scale: number;
}

/** Lets the user select on the frozen frame. Resolves with nothing if they cancel. */
export function selectOnFrame(frame: ImageBitmap, onBegin: () => void): Promise<Choice | undefined> {
  const closer = new AbortController();
  const { promise, resolve } = Promise.withResolvers<Choice | undefined>();
  const modal = openModal(frame, css, closer);
  const marquee = createMarquee(frame, modal.scale);
  const overlay = element('div', { class: 'overlay' }, ...marquee.nodes);
  modal.body.append(overlay);

  let anchor: Point | undefined;
  const placeOf = (event: PointerEvent): Point => clampPoint(modal.toFrame(event), rectOfSize(frame));
  const regionTo = (event: PointerEvent): Rect | undefined =>
    anchor && snapNearest(rectAround([anchor, placeOf(event)]));

  modal.on('pointerdown', (event) => {
    if (event.button !== 0) return;
    overlay.setPointerCapture(event.pointerId);
    anchor = placeOf(event);
    onBegin();
  });
  modal.on('pointermove', (event) => marquee.show(regionTo(event)));
  modal.on('pointerup', (event) => {
    const region = regionTo(event);
    anchor = undefined;
    if (region && Math.min(region.width, region.height) >= SMALLEST_SIDE)
      resolve({ region, scale: modal.scale });
    else marquee.show();
  });
  modal.on('keydown', (event) => event.preventDefault());
  // On release, so that no part of the key press reaches the page.
  modal.on('keyup', ({ key }) => key === 'Escape' && resolve(undefined));
  addEventListener('pagehide', () => resolve(undefined), { signal: closer.signal });
  closer.signal.addEventListener('abort', () => resolve(undefined));
  return promise.finally(() => closer.abort());
}

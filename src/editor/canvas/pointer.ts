import { activeToolName } from '../tools/active-tool.ts';
import { abandon, isGestureActive, move, press, release } from '../tools/gesture.ts';
import { shapeUnder } from '../tools/select.ts';
import type { PointerInput } from '../tools/tool.ts';
import { TOOLS } from '../tools/tools.ts';
import { startTyping } from '../tools/typing.ts';
import { panBy, toImage, type ViewPoint, viewScale, zoom, zoomTo } from './camera.ts';

const MIDDLE_BUTTON = 1;

const middleOf = (a: ViewPoint, b: ViewPoint): ViewPoint => ({
  left: (a.left + b.left) / 2,
  top: (a.top + b.top) / 2,
});
const gapBetween = (a: ViewPoint, b: ViewPoint): number => Math.hypot(a.left - b.left, a.top - b.top) || 1;

/** Turns mouse, touch and stylus events on the ground into tool gestures, panning and zooming. */
export function watchPointers(view: HTMLElement, ground: HTMLElement, signal: AbortSignal): void {
  const pressed = new Map<number, ViewPoint>();
  let isSpaceHeld = false;
  let isPanning = false;

  function placeOf({ clientX, clientY }: MouseEvent): ViewPoint {
    const { left, top } = view.getBoundingClientRect();
    return { left: clientX - left, top: clientY - top };
  }

  const inputOf = (event: PointerEvent): PointerInput => ({
    point: { ...toImage(placeOf(event)), ...(event.pointerType === 'pen' && { pressure: event.pressure }) },
    shift: event.shiftKey,
    tolerance: (event.pointerType === 'touch' ? 12 : 6) / viewScale.value,
  });

  function onDown(event: PointerEvent): void {
    if (event.button > MIDDLE_BUTTON) return;
    ground.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, placeOf(event));
    isPanning = isSpaceHeld || event.button === MIDDLE_BUTTON || pressed.size > 1;
    // Focus moves first, so that text being typed is finished before a new gesture begins.
    view.focus({ preventScroll: true });
    if (isPanning) abandon();
    else press(inputOf(event));
  }

  function navigate(id: number, from: ViewPoint, to: ViewPoint): void {
    const other = [...pressed].find(([otherId]) => otherId !== id)?.[1];
    const share = other ? 0.5 : 1;
    if (other) zoomTo((zoom.value * gapBetween(to, other)) / gapBetween(from, other), middleOf(from, other));
    panBy((from.left - to.left) * share, (from.top - to.top) * share);
  }

  function onMove(event: PointerEvent): void {
    const [from, to] = [pressed.get(event.pointerId), placeOf(event)];
    if (!from) {
      ground.style.cursor = isSpaceHeld
        ? 'grab'
        : (TOOLS.get(activeToolName.value)?.cursor(inputOf(event)) ?? '');
      return;
    }
    pressed.set(event.pointerId, to);
    if (isPanning) navigate(event.pointerId, from, to);
    if (!isGestureActive()) return;
    const samples = event.getCoalescedEvents();
    for (const sample of samples.length > 0 ? samples : [event]) move(inputOf(sample));
  }

  function onUp(event: PointerEvent): void {
    if (!pressed.delete(event.pointerId)) return;
    if (event.type === 'pointercancel') abandon();
    else release();
  }

  function onDoubleClick(event: MouseEvent): void {
    const hit = shapeUnder({ point: toImage(placeOf(event)), shift: false, tolerance: 0 });
    if (hit?.text !== undefined && activeToolName.value === 'select') startTyping(hit);
  }

  function onWheel(event: WheelEvent): void {
    // A trackpad pinch arrives as Ctrl+wheel too.
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const turn = Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY), 25);
    zoomTo(zoom.value * Math.exp(-turn / 100), placeOf(event));
  }

  function onSpace(event: KeyboardEvent): void {
    if (event.code !== 'Space') return;
    isSpaceHeld = event.type === 'keydown' && (event.target === view || event.target === document.body);
    if (isSpaceHeld) event.preventDefault();
  }

  ground.addEventListener('pointerdown', onDown, { signal });
  ground.addEventListener('pointermove', onMove, { signal });
  ground.addEventListener('pointerup', onUp, { signal });
  ground.addEventListener('pointercancel', onUp, { signal });
  ground.addEventListener('dblclick', onDoubleClick, { signal });
  view.addEventListener('wheel', onWheel, { signal, passive: false });
  addEventListener('keydown', onSpace, { signal });
  addEventListener('keyup', onSpace, { signal });
}

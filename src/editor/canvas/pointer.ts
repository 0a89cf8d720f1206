import { offerToHideWord } from '../text/like-this.ts';
import { activeToolName } from '../tools/active-tool.ts';
import {
  cancelGesture,
  finishGesture,
  isGestureActive,
  startGesture,
  updateGesture,
} from '../tools/gesture.ts';
import { shapeUnder } from '../tools/select.ts';
import type { PointerInput } from '../tools/tool.ts';
import { TOOLS } from '../tools/tools.ts';
import { startTyping } from '../tools/typing.ts';
import { panBy, toImage, viewScale, zoom, zoomTo } from './camera.ts';
import type { ViewPoint } from './fit.ts';

const MIDDLE_BUTTON = 1;

const midpoint = (a: ViewPoint, b: ViewPoint): ViewPoint => ({
  left: (a.left + b.left) / 2,
  top: (a.top + b.top) / 2,
});
const viewDistance = (a: ViewPoint, b: ViewPoint): number => Math.hypot(a.left - b.left, a.top - b.top) || 1;

/** Turns mouse, touch and stylus events into tool gestures, panning and zooming. */
export function watchPointers(view: HTMLElement, scrollContent: HTMLElement, signal: AbortSignal): void {
  const activePointers = new Map<number, ViewPoint>();
  let isSpaceHeld = false;
  let isPanning = false;

  function toViewPoint({ clientX, clientY }: MouseEvent): ViewPoint {
    const { left, top } = view.getBoundingClientRect();
    return { left: clientX - left, top: clientY - top };
  }

  const toPointerInput = (event: PointerEvent): PointerInput => ({
    point: {
      ...toImage(toViewPoint(event)),
      ...(event.pointerType === 'pen' && { pressure: event.pressure }),
    },
    shift: event.shiftKey,
    ctrl: event.ctrlKey || event.metaKey,
    tolerance: (event.pointerType === 'touch' ? 12 : 6) / viewScale.value,
  });

  function onDown(event: PointerEvent): void {
    if (event.button > MIDDLE_BUTTON) return;
    scrollContent.setPointerCapture(event.pointerId);
    activePointers.set(event.pointerId, toViewPoint(event));
    isPanning = isSpaceHeld || event.button === MIDDLE_BUTTON || activePointers.size > 1;
    // Focus moves first, so that text being typed is finished before a new gesture begins.
    view.focus({ preventScroll: true });
    if (isPanning) cancelGesture();
    else startGesture(toPointerInput(event));
  }

  function panAndPinch(id: number, from: ViewPoint, to: ViewPoint): void {
    const other = [...activePointers].find(([otherId]) => otherId !== id)?.[1];
    const panFactor = other ? 0.5 : 1;
    if (other)
      zoomTo((zoom.value * viewDistance(to, other)) / viewDistance(from, other), midpoint(from, other));
    panBy((from.left - to.left) * panFactor, (from.top - to.top) * panFactor);
  }

  function onMove(event: PointerEvent): void {
    const [from, to] = [activePointers.get(event.pointerId), toViewPoint(event)];
    if (!from) {
      TOOLS.get(activeToolName.value)?.hover?.(toPointerInput(event));
      scrollContent.style.cursor = isSpaceHeld
        ? 'grab'
        : (TOOLS.get(activeToolName.value)?.cursor(toPointerInput(event)) ?? '');
      return;
    }
    activePointers.set(event.pointerId, to);
    if (isPanning) panAndPinch(event.pointerId, from, to);
    if (!isGestureActive()) return;
    const samples = event.getCoalescedEvents();
    for (const sample of samples.length > 0 ? samples : [event]) updateGesture(toPointerInput(sample));
  }

  function onUp(event: PointerEvent): void {
    if (!activePointers.delete(event.pointerId)) return;
    if (event.type === 'pointercancel') cancelGesture();
    else finishGesture();
  }

  function onLeave(): void {
    if (!isGestureActive()) TOOLS.get(activeToolName.value)?.hover?.(undefined);
  }

  function onDoubleClick(event: MouseEvent): void {
    const hit = shapeUnder({ point: toImage(toViewPoint(event)), shift: false, tolerance: 0 });
    if (hit?.text !== undefined && activeToolName.value === 'select') startTyping(hit);
  }

  function onWheel(event: WheelEvent): void {
    // A trackpad pinch arrives as Ctrl+wheel too.
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const delta = Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY), 25);
    zoomTo(zoom.value * Math.exp(-delta / 100), toViewPoint(event));
  }

  function onSpace(event: KeyboardEvent): void {
    if (event.code !== 'Space') return;
    isSpaceHeld = event.type === 'keydown' && (event.target === view || event.target === document.body);
    if (isSpaceHeld) event.preventDefault();
  }

  scrollContent.addEventListener('pointerdown', onDown, { signal });
  scrollContent.addEventListener('pointermove', onMove, { signal });
  scrollContent.addEventListener('pointerup', onUp, { signal });
  scrollContent.addEventListener('pointercancel', onUp, { signal });
  scrollContent.addEventListener('pointerleave', onLeave, { signal });
  scrollContent.addEventListener('dblclick', onDoubleClick, { signal });
  scrollContent.addEventListener('contextmenu', (event) => offerToHideWord(event, view), { signal });
  view.addEventListener('wheel', onWheel, { signal, passive: false });
  addEventListener('keydown', onSpace, { signal });
  addEventListener('keyup', onSpace, { signal });
}

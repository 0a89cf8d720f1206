import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import {
  clampPoint,
  contains,
  inset,
  type Point,
  type Rect,
  rectAround,
  shift,
} from '../../../core/geometry/geometry.ts';
import { viewAround, type Zoom } from '../../../core/zoom/zoom.ts';
import { ARROW_DIRECTIONS } from '../../../ui/actions/keyboard.ts';
import { Button } from '../../../ui/components/Button.tsx';
import { shownArea, toImage, toView, viewScale } from '../../canvas/camera.ts';
import { commit } from '../../document/editing.ts';
import { preview } from '../../document/preview.ts';
import { followDrag } from '../timeline/drag.ts';
import { aimedZoom, changingZoom, finishAiming, removingZoom } from './state.ts';
import './zoom.css';

const CORNERS = ['top left', 'top right', 'bottom left', 'bottom right'];

/** The corner that stays in place while the named one is dragged. */
const oppositeCorner = ({ x, y, width, height }: Rect, corner: string): Point => ({
  x: corner.includes('left') ? x + width : x,
  y: corner.includes('top') ? y + height : y,
});

function Aim({ zoom }: { zoom: Zoom }): VNode {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.focus({ preventScroll: true }), []);
  const frame = shownArea.value;
  const view = viewAround(zoom.area, frame);
  const aimingAt = (area: Rect) => changingZoom(zoom.id, { area: viewAround(area, frame) });

  function handlePress(press: PointerEvent & { currentTarget: HTMLElement }): void {
    const [bounds, origin] = [press.currentTarget.getBoundingClientRect(), toView(frame)];
    const pointOf = ({ clientX, clientY }: PointerEvent): Point =>
      toImage({ left: clientX - bounds.left + origin.left, top: clientY - bounds.top + origin.top });
    const from = pointOf(press);
    const corner = press.target instanceof HTMLElement && press.target.dataset.corner;
    function areaFor(to: Point): Rect {
      if (!corner && contains(view, from)) return shift(view, to.x - from.x, to.y - from.y);
      const drawn = rectAround([corner ? oppositeCorner(view, corner) : from, clampPoint(to, frame)]);
      if (!corner) return drawn;
      const [fitted, anchor] = [viewAround(drawn, frame), oppositeCorner(view, corner)];
      const moved = oppositeCorner(fitted, corner);
      return shift(fitted, anchor.x - moved.x, anchor.y - moved.y);
    }
    followDrag(press, (move) => {
      preview.value = aimingAt(areaFor(pointOf(move)));
    });
  }

  function handleKey(event: KeyboardEvent): void {
    const direction = ARROW_DIRECTIONS[event.key];
    if (direction) {
      const step = frame.width / (event.shiftKey ? 20 : 100);
      const [dx, dy] = [direction[0] * step, direction[1] * step];
      const margin = dx + dy;
      const resized = inset(view, -margin, (-margin * view.height) / view.width);
      commit(aimingAt(event.ctrlKey || event.metaKey ? resized : shift(view, dx, dy)));
    } else if (event.key === 'Enter' || event.key === 'Escape') finishAiming();
    else if (event.key === 'Delete' || event.key === 'Backspace') commit(removingZoom(zoom.id));
    else return;
    event.preventDefault();
  }

  const place = (rect: Rect, within = { left: 0, top: 0 }) => ({
    left: `${toView(rect).left - within.left}px`,
    top: `${toView(rect).top - within.top}px`,
    width: `${rect.width * viewScale.value}px`,
    height: `${rect.height * viewScale.value}px`,
  });

  return (
    <div
      ref={box}
      class="zoom-aim"
      role="application"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the arrow keys
      tabIndex={0}
      aria-label="Zoom Area"
      aria-description="The arrow keys move it, and with Ctrl resize it. Enter finishes."
      style={place(frame)}
      onPointerDown={handlePress}
      onKeyDown={handleKey}
    >
      <div class="area" style={place(view, toView(frame))}>
        {CORNERS.map((corner) => (
          <span key={corner} data-corner={corner} />
        ))}
      </div>
    </div>
  );
}

/** A frame over the picture, with which the chosen zoom's area is moved, resized or drawn anew. */
export function ZoomAim(): VNode | null {
  return aimedZoom.value ? <Aim zoom={aimedZoom.value} /> : null;
}

/** It takes the place of the Select tool's hint while a zoom is aimed. */
export function ZoomOptions(): VNode | null {
  const zoom = aimedZoom.value;
  if (!zoom) return null;
  return (
    <div class="zoom-options">
      <span class="muted">Drag the frame over what to zoom in on.</span>
      <Button
        label="Remove"
        variant="quiet"
        shortcut="Delete"
        onClick={() => commit(removingZoom(zoom.id))}
      />
      <Button label="Done" variant="primary" shortcut="Enter" onClick={finishAiming} />
    </div>
  );
}

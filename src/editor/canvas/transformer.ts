// Konva's Transformer works on an empty box that stands for the selection or the crop. What it does to that box is
// read back and applied to the record.
import { effect, signal } from '@preact/signals';
import type Konva from 'konva';
import { Rect as Box } from 'konva/lib/shapes/Rect';
import { Transformer } from 'konva/lib/shapes/Transformer';
import { centre, distance, inset, type Point, rectFromEdges, shift } from '../../core/geometry/geometry.ts';
import { type Frame, fromFrame, toFrame } from '../../core/shapes/frame.ts';
import { preview } from '../document/preview.ts';
import { frameHandles } from '../tools/frame-handles.ts';
import { type FrameTarget, frameTarget } from '../tools/frame-target.ts';
import { snapPoint } from '../tools/snapping.ts';
import type { Gesture, PointerInput } from '../tools/tool.ts';
import { toImage, toView, viewScale } from './camera.ts';
import { ACCENT } from './handle-nodes.ts';
import { repaint } from './layers.ts';

const CORNERS = ['top-left', 'top-right', 'bottom-left', 'bottom-right'];
const EDGES = ['top-center', 'middle-left', 'middle-right', 'bottom-center'];
const CURSORS = ['ew-resize', 'nwse-resize', 'ns-resize', 'nesw-resize'];
/** In view pixels. Konva cannot resize a box without height, such as that of a level stroke. */
const MIN_SIDE = 4;
/** The least that one drag shrinks lettering to. */
const MIN_FACTOR = 0.1;
/** No real pointer has this id, so Konva follows only the events that are made here. */
const POINTER_ID = 1_000_000;

type Drag = (input: PointerInput) => void;

const proxy = new Box();
const transformer = new Transformer({
  anchorSize: 9,
  anchorCornerRadius: 2.5,
  anchorStroke: ACCENT,
  anchorStrokeWidth: 1.5,
  borderStroke: ACCENT,
  ignoreStroke: true,
  rotateAnchorOffset: 20,
  rotationSnaps: [0, 45, 90, 135, 180, 225, 270, 315],
  rotationSnapTolerance: 3,
  anchorStyleFunc(anchor) {
    anchor.draggable(false);
    if (anchor.hasName('rotater')) anchor.cornerRadius(anchor.width() / 2);
  },
});

/** The frame of several marks turns with them during a drag, and is upright again after it. */
const turningFrame = signal<Frame | undefined>(undefined);

function withMinSide({ box, rotation }: Frame): Frame {
  const lack = (side: number): number => Math.min(0, side - MIN_SIDE / viewScale.value) / 2;
  return { box: inset(box, lack(box.width), lack(box.height)), rotation };
}

function placeProxy(frame: Frame): void {
  const { left, top } = toView(fromFrame(frame, frame.box));
  const [width, height] = [frame.box.width * viewScale.value, frame.box.height * viewScale.value];
  proxy.setAttrs({
    x: left,
    y: top,
    width,
    height,
    rotation: frame.rotation,
    scaleX: 1,
    scaleY: 1,
    skewX: 0,
  });
  transformer.forceUpdate();
}

function showTarget(): void {
  const target = frameTarget.value;
  transformer.visible(target !== undefined);
  if (!target) return;
  transformer.setAttrs({
    enabledAnchors: target.keepsRatio ? CORNERS : [...CORNERS, ...EDGES],
    keepRatio: target.keepsRatio,
    flipEnabled: !target.keepsRatio,
    rotateEnabled: target.rotateBy !== undefined,
  });
  placeProxy(turningFrame.value ?? withMinSide(target.frame));
}

/** Keeps the handles around the selection or the crop. Returns a function that takes them off the layer. */
export function mountTransformer(layer: Konva.Layer): () => void {
  layer.add(proxy, transformer);
  transformer.nodes([proxy]);
  const stop = effect(() => {
    showTarget();
    repaint(layer);
  });
  frameHandles.value = { anchorGesture, anchorCursor };
  return () => {
    frameHandles.value = 'loading';
    stop();
    proxy.remove();
    transformer.remove();
  };
}

const inImage = ({ x, y }: Point): Point => toImage({ left: x, top: y });

const positionOf = (anchor: Konva.Node): Point => inImage(anchor.getAbsolutePosition());

function anchorAt({ point, tolerance }: PointerInput): Konva.Node | undefined {
  const gap = (anchor: Konva.Node): number => distance(positionOf(anchor), point);
  return transformer
    .find('._anchor')
    .filter((anchor) => anchor.isVisible() && gap(anchor) <= tolerance * 1.5)
    .sort((a, b) => gap(a) - gap(b))[0];
}

/**
 * Plays a whole drag to Konva, and returns whether it changed the box. The stage takes no input of its own, so that
 * handles share the editor's gestures: touch, pinch, Escape, and scrolling in mid-drag.
 */
function playDrag(anchor: Konva.Node, from: Point, to: Point, shiftKey: boolean): boolean {
  const stage = transformer.getStage();
  if (!stage) return false;
  const origin = stage.content.getBoundingClientRect();
  function eventAt(type: string, point: Point): PointerEvent {
    const { left, top } = toView(point);
    return new PointerEvent(type, {
      clientX: origin.left + left,
      clientY: origin.top + top,
      pointerId: POINTER_ID,
      shiftKey,
    });
  }
  const [press, before] = [eventAt('mousedown', from), proxy.getTransform().getMatrix().join()];
  stage.setPointersPositions(press);
  anchor.fire('mousedown', { evt: press });
  dispatchEvent(eventAt('mousemove', to));
  transformer.stopTransform();
  return proxy.getTransform().getMatrix().join() !== before;
}

function rotateDrag({ rotateBy }: FrameTarget, frame: Frame, anchor: Konva.Node): Drag {
  const from = positionOf(anchor);
  return ({ point, shift: isStepped }) => {
    placeProxy(frame);
    playDrag(anchor, from, point, isStepped);
    const rotation = proxy.rotation();
    turningFrame.value = { ...frame, rotation };
    preview.value = rotateBy?.(centre(frame.box), rotation - frame.rotation);
  };
}

function resizeDrag(target: FrameTarget, frame: Frame, anchor: Konva.Node): Drag {
  const from = positionOf(anchor);
  const axes = (['x', 'y'] as const).filter(
    (axis) => !anchor.name().includes(axis === 'x' ? 'center' : 'middle'),
  );
  const snaps = target.snaps && !target.keepsRatio && frame.rotation === 0;
  const cornerAt = (x: number, y: number): Point =>
    toFrame(frame, inImage(proxy.getTransform().point({ x, y })));
  return (input) => {
    const to = snaps ? snapPoint(input.point, input, axes) : input.point;
    placeProxy(frame);
    // Konva ignores a drag that leaves the box with no area.
    if (!playDrag(anchor, from, to, input.shift) && distance(from, to) > input.tolerance) return;
    const [start, end] = [cornerAt(0, 0), cornerAt(proxy.width(), proxy.height())];
    const box = rectFromEdges(start.x, start.y, end.x, end.y);
    if (!target.keepsRatio || box.width >= MIN_FACTOR * frame.box.width)
      preview.value = target.resizeTo(frame, box);
  };
}

/** The drag of the handle under the pointer, if there is one. */
function anchorGesture(pressed: PointerInput): Gesture | undefined {
  const [target, anchor] = [frameTarget.value, anchorAt(pressed)];
  if (!target || !anchor) return undefined;
  const at = positionOf(anchor);
  const dragTo = (anchor.hasName('rotater') ? rotateDrag : resizeDrag)(
    target,
    withMinSide(target.frame),
    anchor,
  );
  return {
    drag(input) {
      // The handle keeps its offset from the pointer, so that nothing jumps when the press was slightly off.
      dragTo({
        ...input,
        point: shift(at, input.point.x - pressed.point.x, input.point.y - pressed.point.y),
      });
      showTarget();
    },
    end() {
      turningFrame.value = undefined;
    },
  };
}

function anchorCursor(input: PointerInput): string | undefined {
  const anchor = anchorAt(input);
  if (!anchor) return undefined;
  if (anchor.hasName('rotater')) return 'grab';
  const direction = Math.atan2(
    anchor.y() / transformer.height() - 0.5,
    anchor.x() / transformer.width() - 0.5,
  );
  return CURSORS.at(Math.round((direction * 4) / Math.PI + transformer.rotation() / 45) % CURSORS.length);
}

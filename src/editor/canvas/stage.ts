import { computed, effect } from '@preact/signals';
import type { Context } from 'konva/lib/Context';
import { Group } from 'konva/lib/Group';
import { Layer } from 'konva/lib/Layer';
import { Shape as CustomNode } from 'konva/lib/Shape';
import {
  intersection,
  ORIGIN,
  type Rect,
  rectAround,
  rectOfSize,
  scaleRect,
  snapOutward,
} from '../../core/geometry/geometry.ts';
import { atItsMoment } from '../../services/render/moment.ts';
import { paintPicture, paintShapes } from '../../services/render/paint.ts';
import { paintScene } from '../../services/render/paint-scene.ts';
import { atPlayedFrame, playedFrame } from '../document/frame.ts';
import { draft, shownPicture } from '../document/preview.ts';
import { activeToolName } from '../tools/active-tool.ts';
import { frameTarget } from '../tools/frame-target.ts';
import { framedArea, placement, shownArea, toImage, toView, viewport, viewScale, zoom } from './camera.ts';
import { handleNodes } from './handle-nodes.ts';
import { mountLayers, repaint } from './layers.ts';
import { mountTransformerLater } from './load-transformer.ts';

const PLACEHOLDER_BOX: Rect = { x: 0, y: 0, width: 1, height: 1 };

/**
 * The part of the view that the picture covers, in whole device pixels. The canvas is kept this small because
 * every pixel of it costs time in each frame.
 */
const pictureBox = computed<Rect>(() => {
  const [{ left, top }, { pixelRatio }] = [toView(framedArea.value), viewport.value];
  const whole = { x: left, y: top, width: placement.value.width, height: placement.value.height };
  const visible = intersection(whole, rectOfSize(viewport.value));
  return visible ? scaleRect(snapOutward(scaleRect(visible, pixelRatio)), 1 / pixelRatio) : PLACEHOLDER_BOX;
});

/** A layer that paints the on-screen part of the picture, in image pixels. */
function pictureLayer(paint: (context: CanvasRenderingContext2D, area: Rect) => void): Layer {
  const sceneFunc = ({ _context: context }: Context): void => {
    const { width, height } = viewport.value;
    const onScreen = rectAround([toImage({ left: 0, top: 0 }), toImage({ left: width, top: height })]);
    const area = intersection(snapOutward(onScreen), shownArea.value);
    if (!area) return;
    const [{ left, top }, { x, y }] = [toView(ORIGIN), pictureBox.value];
    context.transform(viewScale.value, 0, 0, viewScale.value, left - x, top - y);
    context.beginPath();
    context.rect(area.x, area.y, area.width, area.height);
    context.clip();
    paint(context, area);
  };
  return new Layer({ listening: false }).add(new CustomNode({ sceneFunc }));
}

/** Mounts the editor's canvases. Returns a function that unmounts them. */
export function mountStage(view: HTMLElement): () => void {
  const scene = pictureLayer((context, area) => {
    context.imageSmoothingEnabled = zoom.value < 2;
    // Higher quality makes Chrome downscale the whole source first. That is slow for a long page, and makes a
    // visible difference only below 50% zoom.
    context.imageSmoothingQuality = zoom.value < 0.5 ? 'medium' : 'low';
    const shown = shownPicture.value;
    if (!shown) return;
    if (activeToolName.value === 'crop') paintPicture(context, atItsMoment(atPlayedFrame(shown)), area);
    else paintScene(context, atPlayedFrame(shown), area);
  });
  const draftLayer = pictureLayer((context) => {
    if (!shownPicture.value || !draft.value) return;
    const { capture, bitmap } = shownPicture.value;
    const shapes = [...capture.shapes, draft.value];
    paintShapes(context, { bitmap, capture: { ...capture, shapes } }, capture.shapes.length);
  });
  const outlines = new Group();
  const handles = new Layer({ listening: false }).add(outlines);

  const repaintWith = (layer: Layer, content: { readonly value: unknown }): (() => void) =>
    effect(() => {
      // Reading these signals subscribes the effect to the content and the camera.
      void [content.value, toView(ORIGIN)];
      repaint(layer);
    });
  const disposers = [
    mountLayers(view, () => pictureBox.value, scene, draftLayer),
    mountLayers(view, () => rectOfSize(viewport.value), handles),
    repaintWith(scene, shownPicture),
    repaintWith(scene, playedFrame),
    repaintWith(draftLayer, draft),
    effect(() => void draftLayer.visible(draft.value !== undefined)),
    effect(() => {
      outlines.destroyChildren().add(...handleNodes());
      repaint(handles.visible(outlines.hasChildren() || frameTarget.value !== undefined));
    }),
    mountTransformerLater(handles),
  ];
  return () => {
    for (const dispose of disposers.toReversed()) dispose();
  };
}

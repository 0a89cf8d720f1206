import { effect, untracked } from '@preact/signals';
import Konva from 'konva/lib/Core';
import { intersection, ORIGIN, type Rect, rectAround, snapOutward } from '../../core/geometry.ts';
import { paintPicture, paintShapes } from '../../services/render/paint.ts';
import { playedFrame } from '../document/frame.ts';
import { draft, shownPicture } from '../document/preview.ts';
import { shownArea, toImage, toView, viewport, viewScale, zoom } from './camera.ts';
import { handleNodes } from './handle-nodes.ts';

/** A layer that paints the on-screen part of the picture, in image pixels. */
function pictureLayer(paint: (context: CanvasRenderingContext2D, area: Rect) => void): Konva.Layer {
  const sceneFunc = ({ _context: context }: Konva.Context): void => {
    const { width, height } = viewport.value;
    const onScreen = rectAround([toImage({ left: 0, top: 0 }), toImage({ left: width, top: height })]);
    const area = intersection(snapOutward(onScreen), shownArea.value);
    if (!area) return;
    const origin = toView(ORIGIN);
    context.transform(viewScale.value, 0, 0, viewScale.value, origin.left, origin.top);
    context.beginPath();
    context.rect(area.x, area.y, area.width, area.height);
    context.clip();
    paint(context, area);
  };
  return new Konva.Layer({ listening: false }).add(new Konva.Shape({ sceneFunc }));
}

/** Paints the editor on a stage the size of the view. Returns a function that takes it down. */
export function mountStage(container: HTMLDivElement): () => void {
  const scene = pictureLayer((context, area) => {
    context.imageSmoothingEnabled = zoom.value < 2;
    context.imageSmoothingQuality = zoom.value < 1 ? 'medium' : 'low';
    const shown = shownPicture.value;
    if (shown)
      paintPicture(context, playedFrame.value ? { ...shown, bitmap: playedFrame.value } : shown, area);
  });
  const inProgress = pictureLayer((context) => {
    if (!shownPicture.value || !draft.value) return;
    const { capture, bitmap } = shownPicture.value;
    const shapes = [...capture.shapes, draft.value];
    paintShapes(context, { bitmap, capture: { ...capture, shapes } }, capture.shapes.length);
  });
  const handles = new Konva.Layer({ listening: false });
  const stage = new Konva.Stage({ container, listening: false }).add(scene, inProgress, handles);

  const repaintWith = (layer: Konva.Layer, content: { readonly value: unknown }): (() => void) =>
    effect(() => {
      // Reading them subscribes to the content and the camera.
      void [content.value, toView(ORIGIN)];
      layer.batchDraw();
    });
  const stops = [
    effect(() => {
      const { width, height, pixelRatio } = viewport.value;
      for (const layer of stage.getLayers()) layer.getCanvas().setPixelRatio(pixelRatio);
      untracked(() => stage.size({ width, height }));
    }),
    repaintWith(scene, shownPicture),
    repaintWith(scene, playedFrame),
    repaintWith(inProgress, draft),
    // An empty layer would still cost a window of pixels in every frame.
    effect(() => void inProgress.visible(draft.value !== undefined)),
    effect(() => {
      const nodes = handleNodes();
      handles
        .destroyChildren()
        .add(...nodes)
        .visible(nodes.length > 0);
    }),
  ];
  return () => {
    for (const stop of stops) stop();
    stage.destroy();
  };
}

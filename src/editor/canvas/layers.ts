import { effect, untracked } from '@preact/signals';
import Konva from 'konva/lib/Core';
import type { Rect } from '../../core/geometry.ts';
import { viewport } from './camera.ts';

Konva.autoDrawEnabled = false;

const due = new Set<Konva.Layer>();

/** A tab that is about to come forward paints at once, so that its first frame has nothing left to do. */
export function repaint(layer: Konva.Layer): void {
  if (due.size === 0)
    (document.hidden ? queueMicrotask : requestAnimationFrame)(() => {
      const layers = [...due];
      due.clear();
      for (const waiting of layers) if (waiting.getStage()) waiting.draw();
    });
  due.add(layer);
}

/** Keeps layers over a box of the view. Returns a function that takes them down. */
export function mountLayers(
  view: HTMLElement,
  box: () => Rect,
  ...layers: [Konva.Layer, ...Konva.Layer[]]
): () => void {
  const container = view.appendChild(document.createElement('div'));
  const stage = new Konva.Stage({ container, listening: false }).add(...layers);
  const stop = effect(() => {
    const [{ x, y, width, height }, { pixelRatio }] = [box(), viewport.value];
    container.style.cssText = `position: absolute; left: ${x}px; top: ${y}px`;
    // A canvas drops any fraction of a pixel, so rounding errors must fall on the high side.
    const size = { width: width + 1e-6, height: height + 1e-6 };
    for (const canvas of layers.map((layer) => layer.getCanvas())) {
      if (canvas.getPixelRatio() !== pixelRatio) canvas.setPixelRatio(pixelRatio);
    }
    if (size.width === stage.width() && size.height === stage.height()) return;
    // Konva would paint once for the new width, and once more for the new height.
    const shown = layers.filter((layer) => layer.visible());
    for (const layer of shown) layer.hide();
    untracked(() => stage.size(size));
    for (const layer of shown) repaint(layer.show());
  });
  return () => {
    stop();
    stage.destroy();
    container.remove();
  };
}

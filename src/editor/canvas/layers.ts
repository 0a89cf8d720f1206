import { effect, untracked } from '@preact/signals';
import { Konva } from 'konva/lib/Global';
import type { Layer } from 'konva/lib/Layer';
import { Stage } from 'konva/lib/Stage';
import type { Rect } from '../../core/geometry/geometry.ts';
import { viewport } from './camera.ts';

Konva.autoDrawEnabled = false;

const dirtyLayers = new Set<Layer>();

/**
 * Schedules a layer to be drawn. A hidden tab gets no animation frames, so it draws at once and is ready when
 * it is shown.
 */
export function repaint(layer: Layer): void {
  if (dirtyLayers.size === 0)
    (document.hidden ? queueMicrotask : requestAnimationFrame)(() => {
      const layers = [...dirtyLayers];
      dirtyLayers.clear();
      for (const dirty of layers) if (dirty.getStage()) dirty.draw();
    });
  dirtyLayers.add(layer);
}

/** Mounts the layers and keeps them positioned over `box`. Returns a function that unmounts them. */
export function mountLayers(view: HTMLElement, box: () => Rect, ...layers: [Layer, ...Layer[]]): () => void {
  const container = view.appendChild(document.createElement('div'));
  const stage = new Stage({ container, listening: false }).add(...layers);
  const stop = effect(() => {
    const [{ x, y, width, height }, { pixelRatio }] = [box(), viewport.value];
    container.style.cssText = `position: absolute; left: ${x}px; top: ${y}px`;
    // A canvas truncates its size to whole pixels, so a tiny amount is added to absorb rounding errors.
    const size = { width: width + 1e-6, height: height + 1e-6 };
    for (const canvas of layers.map((layer) => layer.getCanvas())) {
      if (canvas.getPixelRatio() !== pixelRatio) canvas.setPixelRatio(pixelRatio);
    }
    if (size.width === stage.width() && size.height === stage.height()) return;
    // The layers are hidden during the resize, or Konva would paint once for the width and again for the
    // height.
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

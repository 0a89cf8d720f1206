import { bottom, clamp, type Rect, scaleRect } from '../../core/geometry/geometry.ts';
import { element } from '../surface.ts';

const LABEL_ROOM = 30;
const LABEL_WIDTH = 96;

/**
 * The frozen frame, dimmed except for the selection, which shows its size. The selection is a window on a
 * second, bright copy, so that a move changes no pixel outside it.
 */
export function createMarquee(
  frame: ImageBitmap,
  scale: number,
): { nodes: Node[]; show(region?: Rect): void } {
  const [width, height] = [frame.width / scale, frame.height / scale];

  /** A 2D canvas would be copied to the compositor again in its first frames, which are those of the drag. */
  function copyOfFrame(): HTMLCanvasElement {
    const canvas = element('canvas', { class: 'frame' });
    canvas.style.cssText = `width: ${width}px; height: ${height}px`;
    createImageBitmap(frame).then((copy) =>
      canvas.getContext('bitmaprenderer', { alpha: false })?.transferFromImageBitmap(copy),
    );
    return canvas;
  }

  const bright = copyOfFrame();
  const selection = element('div', { class: 'selection', hidden: '' }, bright);
  const size = element('div', { class: 'size', role: 'status' });

  function show(region?: Rect): void {
    selection.hidden = !region;
    size.textContent = region ? `${region.width} × ${region.height}` : '';
    if (!region) return;
    const box = scaleRect(region, 1 / scale);
    selection.style.cssText = `left: ${box.x}px; top: ${box.y}px; width: ${box.width}px; height: ${box.height}px`;
    bright.style.margin = `${-box.y}px ${-box.x}px`;
    const above = box.y - LABEL_ROOM;
    size.style.left = `${clamp(box.x, 4, width - LABEL_WIDTH)}px`;
    size.style.top = `${above >= 0 ? above : Math.min(bottom(box) + 6, height - LABEL_ROOM)}px`;
  }

  return { nodes: [copyOfFrame(), element('div', { class: 'shade' }), selection, size], show };
}

import { bottom, clamp, type Rect } from '../../core/geometry.ts';
import { element } from '../surface.ts';

const LABEL_ROOM = 30;
const LABEL_WIDTH = 96;

/** The frozen frame, dimmed except for the selection, which shows its size. */
export function createMarquee(
  frame: ImageBitmap,
  scale: number,
): { nodes: Node[]; show(region?: Rect): void } {
  const [width, height] = [frame.width / scale, frame.height / scale];
  const canvas = element('canvas', { class: 'frame', width: `${frame.width}`, height: `${frame.height}` });
  canvas.getContext('2d')?.drawImage(frame, 0, 0);
  canvas.style.cssText = `width: ${width}px; height: ${height}px`;
  const selection = element('div', { class: 'selection empty' });
  const size = element('div', { class: 'size', role: 'status' });

  function show(region?: Rect): void {
    selection.classList.toggle('empty', !region);
    size.textContent = region ? `${region.width} × ${region.height}` : '';
    selection.style.cssText = region
      ? `left: ${region.x / scale}px; top: ${region.y / scale}px;
         width: ${region.width / scale}px; height: ${region.height / scale}px`
      : '';
    if (!region) return;
    const above = region.y / scale - LABEL_ROOM;
    size.style.left = `${clamp(region.x / scale, 4, width - LABEL_WIDTH)}px`;
    size.style.top = `${above >= 0 ? above : Math.min(bottom(region) / scale + 6, height - LABEL_ROOM)}px`;
  }

  return { nodes: [canvas, selection, size], show };
}

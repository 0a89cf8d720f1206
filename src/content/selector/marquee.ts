import { bottom, clamp, type Rect, right, scaleRect } from '../../core/geometry.ts';
import { element } from '../surface.ts';

/** The side of a shade before it is stretched. */
const SHEET = 100;
const LABEL_ROOM = 30;
const LABEL_WIDTH = 96;

/** The frozen frame, dimmed except for the selection, which shows its size. */
export function createMarquee(
  frame: ImageBitmap,
  scale: number,
): { nodes: Node[]; show(region?: Rect): void } {
  const [width, height] = [frame.width / scale, frame.height / scale];
  const canvas = element('canvas', { class: 'frame', width: `${frame.width}`, height: `${frame.height}` });
  canvas.getContext('2d', { alpha: false })?.drawImage(frame, 0, 0);
  canvas.style.cssText = `width: ${width}px; height: ${height}px`;
  const selection = element('div', { class: 'selection empty' });
  // Four plain sheets around the selection. A shadow would be painted anew, window-sized, at every move.
  const shades = [0, 1, 2, 3].map(() => element('div', { class: 'shade' }));
  const size = element('div', { class: 'size', role: 'status' });

  function show(region?: Rect): void {
    selection.classList.toggle('empty', !region);
    size.textContent = region ? `${region.width} × ${region.height}` : '';
    selection.style.cssText = region
      ? `left: ${region.x / scale}px; top: ${region.y / scale}px;
         width: ${region.width / scale}px; height: ${region.height / scale}px`
      : '';
    const hole = scaleRect(region ?? { x: 0, y: 0, width: 0, height: 0 }, 1 / scale);
    const sheets = [
      { x: 0, y: 0, width, height: hole.y },
      { ...hole, x: 0, width: hole.x },
      { ...hole, x: right(hole), width: width - right(hole) },
      { x: 0, y: bottom(hole), width, height: height - bottom(hole) },
    ];
    for (const [index, sheet] of sheets.entries())
      shades[index]?.style.setProperty(
        'transform',
        `translate(${sheet.x}px, ${sheet.y}px) scale(${sheet.width / SHEET}, ${sheet.height / SHEET})`,
      );
    if (!region) return;
    const above = region.y / scale - LABEL_ROOM;
    size.style.left = `${clamp(region.x / scale, 4, width - LABEL_WIDTH)}px`;
    size.style.top = `${above >= 0 ? above : Math.min(bottom(region) / scale + 6, height - LABEL_ROOM)}px`;
  }

  return { nodes: [canvas, ...shades, selection, size], show };
}

// Chrome captures at even sizes only. It shrinks an odd-sized tab slightly, keeps its shape, and fills the
// rest of the frame with black. This module finds that padding and cuts it off.
import type { Size } from '../../../core/geometry/geometry.ts';

export const MAX_PADDING = 4;
/** This reaches past the widest padding, so that a dark picture can be told from it. */
const STRIP_LINES = MAX_PADDING + 2;
/** Reading a frame back from a graphics card is slow, and padding changes only with the source's size. */
const MEASURE_INTERVAL_MS = 250;
/**
 * The brightest luma that counts as padding. In memory Chrome pads with 0, which is darker than a page's
 * black of 16. On a graphics card, which gives NV12, it may be plain black.
 */
const PADDING_LUMA: Partial<Record<VideoPixelFormat, number>> = { I420: 0, NV12: 16 };

type Side = 'left' | 'top' | 'right' | 'bottom';
type Padding = Record<Side, number>;

async function measureSide(frame: VideoFrame, area: DOMRectReadOnly, side: Side, limit: number) {
  const isColumns = side === 'left' || side === 'right';
  const rect = {
    x: side === 'right' ? area.right - STRIP_LINES : area.x,
    y: side === 'bottom' ? area.bottom - STRIP_LINES : area.y,
    width: isColumns ? STRIP_LINES : area.width,
    height: isColumns ? area.height : STRIP_LINES,
  };
  const planes = new Uint8Array(frame.allocationSize({ rect }));
  await frame.copyTo(planes, { rect });
  const isLit = Array<boolean>(STRIP_LINES).fill(false);
  for (const [index, luma] of planes.subarray(0, rect.width * rect.height).entries())
    if (luma > limit) isLit[isColumns ? index % rect.width : Math.floor(index / rect.width)] = true;
  if (side === 'right' || side === 'bottom') isLit.reverse();
  const lines = Math.max(0, isLit.indexOf(true));
  return lines - (lines % 2);
}

async function measurePadding(frame: VideoFrame): Promise<Padding | undefined> {
  const [area, limit] = [frame.visibleRect, frame.format ? PADDING_LUMA[frame.format] : undefined];
  if (!area || limit === undefined || Math.min(area.width, area.height) < 2 * STRIP_LINES) return undefined;
  const measure = (side: Side): Promise<number> => measureSide(frame, area, side, limit);
  const [left, top, right, bottom] = await Promise.all([
    measure('left'),
    measure('top'),
    measure('right'),
    measure('bottom'),
  ]);
  return left + top + right + bottom > 0 ? { left, top, right, bottom } : undefined;
}

/** Returns a function that takes ownership of each frame of a stream, and gives it back without padding. */
export function createPaddingRemover(): (frame: VideoFrame) => Promise<VideoFrame> {
  let padding: Padding | undefined;
  let measured: (Size & { at: number }) | undefined;
  return async (frame) => {
    const area = frame.visibleRect;
    if (!area) return frame;
    const { x, y, width, height } = area;
    const now = performance.now();
    if (measured?.width !== width || measured.height !== height || now - measured.at > MEASURE_INTERVAL_MS) {
      measured = { width, height, at: now };
      // A frame that cannot be read is still worth recording.
      padding = await measurePadding(frame).catch(() => undefined);
    }
    if (!padding) return frame;
    const { left, top, right, bottom } = padding;
    const visibleRect = {
      x: x + left,
      y: y + top,
      width: width - left - right,
      height: height - top - bottom,
    };
    try {
      const cropped = new VideoFrame(frame, { visibleRect });
      frame.close();
      return cropped;
    } catch {
      // An edge is better than a recording that ends here.
      return frame;
    }
  };
}

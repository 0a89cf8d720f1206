import { element } from '../surface.ts';

/** Black and white cells, which no colour profile can turn into each other. */
const CELLS = [1, 0, 1, 1, 0, 0, 1, 0].map(Boolean);
const CELL_SIZE = 3;
const MIDDLE_GREY = 128;

/** A speck in the shade's top left corner, by which a shot of the shade is told from a shot of a dark page. */
export function createShadeMarker(): { node: HTMLElement; isIn(frame: ImageBitmap, scale: number): boolean } {
  const node = element('canvas', { width: `${CELLS.length}`, height: '1' });
  node.style.cssText = `width: ${CELLS.length * CELL_SIZE}px; height: ${CELL_SIZE}px; image-rendering: pixelated`;
  const context = node.getContext('2d', { willReadFrequently: true });
  const colours = CELLS.flatMap((isWhite) => (isWhite ? [255, 255, 255, 255] : [0, 0, 0, 255]));
  context?.putImageData(new ImageData(new Uint8ClampedArray(colours), CELLS.length), 0, 0);

  function isIn(frame: ImageBitmap, scale: number): boolean {
    if (!context) return true;
    const { x, y, width, height } = node.getBoundingClientRect();
    // Without smoothing, each pixel comes from the middle of its cell.
    context.imageSmoothingEnabled = false;
    context.drawImage(frame, x * scale, y * scale, width * scale, height * scale, 0, 0, CELLS.length, 1);
    const { data } = context.getImageData(0, 0, CELLS.length, 1);
    return CELLS.every((isWhite, cell) => (data[cell * 4 + 1] ?? 0) > MIDDLE_GREY === isWhite);
  }
  return { node, isIn };
}

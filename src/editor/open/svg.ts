import type { Size } from '../../core/geometry/geometry.ts';
import { sizeProblem } from '../../core/limits.ts';
import { decodeXml } from '../../core/open/file-format.ts';
import { createContext } from '../../services/render/canvas.ts';

const DAMAGED = 'The SVG is damaged or incomplete. Save or download it again.';
/** An SVG that states no size is drawn on this much room, and cut to what it painted. */
const ROOM: Size = { width: 2048, height: 2048 };
const PIXELS_PER_UNIT: Partial<Record<string, number>> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 16,
  rem: 16,
  ex: 8,
};

/** A percentage gives nothing, as there is no page that it could be a share of. */
function lengthOf(root: Element, name: string): number | undefined {
  const [, number, unit = ''] =
    /^\s*([\d.]+(?:e[+-]?\d+)?)([a-z]*)\s*$/i.exec(root.getAttribute(name) ?? '') ?? [];
  return Number(number) * (PIXELS_PER_UNIT[unit.toLowerCase()] ?? 0) || undefined;
}

function statedSize(root: Element): Size | undefined {
  const [width, height] = [lengthOf(root, 'width'), lengthOf(root, 'height')];
  if (width && height) return { width, height };
  const [, , across = 0, down = 0] = (root.getAttribute('viewBox') ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  if (!(across > 0 && down > 0)) return undefined;
  const scale = width ? width / across : height ? height / down : 1;
  return { width: across * scale, height: down * scale };
}

function paintedSize({ data, width }: ImageData): Size {
  const size = { width: 1, height: 1 };
  for (let pixel = 0; pixel < data.length / 4; pixel++) {
    if (!data[pixel * 4 + 3]) continue;
    size.width = Math.max(size.width, (pixel % width) + 1);
    size.height = Math.floor(pixel / width) + 1;
  }
  return size;
}

/** Draws an SVG through an image element, in which Chrome runs no script and loads nothing from outside the file. */
export async function rasteriseSvg(file: Blob): Promise<Blob> {
  const text = decodeXml(new Uint8Array(await file.arrayBuffer()));
  // An SVG that was copied out of a web page often names no namespace.
  const named = /xmlns(:\w+)?\s*=\s*["'](&|http:\/\/www\.w3\.org\/2000\/svg)/.test(text)
    ? text
    : text.replace(/<svg\b/, '<svg xmlns="http://www.w3.org/2000/svg"');
  const parsed = new DOMParser().parseFromString(named, 'image/svg+xml');
  if (parsed.querySelector('parsererror')) throw new Error(DAMAGED);
  const root = parsed.documentElement;
  const stated = statedSize(root);
  const whole = (length: number): number => Math.max(1, Math.round(length));
  const size = stated ? { width: whole(stated.width), height: whole(stated.height) } : ROOM;
  const problem = sizeProblem(size);
  if (problem) throw new Error(problem);
  // Chrome would paint its icon for a broken image in the place of one that it may not load.
  for (const linked of root.querySelectorAll('image'))
    if (!linked.href.baseVal.trim().startsWith('data:')) linked.remove();
  root.setAttribute('width', String(size.width));
  root.setAttribute('height', String(size.height));

  const image = new Image();
  // From a blob URL, an SVG with a foreignObject, as diagram tools write, would taint the canvas.
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(root))}`;
  try {
    await image.decode();
  } catch {
    throw new Error(DAMAGED);
  }
  const context = createContext(size);
  context.drawImage(image, 0, 0, size.width, size.height);
  if (stated) return context.canvas.convertToBlob();
  const cut = createContext(paintedSize(context.getImageData(0, 0, size.width, size.height)));
  cut.drawImage(context.canvas, 0, 0);
  return cut.canvas.convertToBlob();
}

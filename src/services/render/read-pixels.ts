import { exportArea } from '../../core/capture/capture.ts';
import { bottom, right } from '../../core/geometry/geometry.ts';
import type { PixelReader } from '../../core/inspect/edges.ts';
import { createContext } from './canvas.ts';
import { paintScene } from './paint-scene.ts';
import type { Picture } from './picture.ts';

const TILE = 256;
const MAX_TILES = 128;

function paintTile(picture: Picture, x: number, y: number): Uint8ClampedArray {
  const area = { x, y, width: TILE, height: TILE };
  const context = createContext(area);
  context.fillStyle = '#FFFFFF';
  context.fillRect(0, 0, TILE, TILE);
  context.translate(-x, -y);
  paintScene(context, picture, area);
  return context.getImageData(0, 0, TILE, TILE).data;
}

/**
 * Reads a picture as it is exported, on white where it is transparent. Tiles are painted as they are
 * needed, so a long page costs no more than a small one.
 */
export function pixelReader(picture: Picture): PixelReader {
  const area = exportArea(picture.capture);
  const tiles = new Map<string, Uint8ClampedArray>();
  return (point) => {
    const [x, y] = [Math.floor(point.x), Math.floor(point.y)];
    if (x < area.x || x >= right(area) || y < area.y || y >= bottom(area)) return undefined;
    const [left, top] = [Math.floor(x / TILE) * TILE, Math.floor(y / TILE) * TILE];
    const key = `${left} ${top}`;
    if (tiles.size > MAX_TILES) tiles.clear();
    const tile = tiles.get(key) ?? paintTile(picture, left, top);
    tiles.set(key, tile);
    const index = 4 * ((y - top) * TILE + x - left);
    return [tile[index] ?? 0, tile[index + 1] ?? 0, tile[index + 2] ?? 0];
  };
}

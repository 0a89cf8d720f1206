import { grow, type Rect } from '../../core/geometry/geometry.ts';
import { rectPath } from '../../core/shapes/paths.ts';
import type { Context2D } from './canvas.ts';

const SHADE = 'rgba(8, 10, 18, 0.6)';

/** Dims `area` outside the spotlights. Each is clipped out in turn, so that where two overlap it stays bright. */
export function paintShade(context: Context2D, litPaths: readonly string[], area: Rect): void {
  if (litPaths.length === 0) return;
  context.save();
  for (const path of litPaths) context.clip(new Path2D(rectPath(grow(area, 1)) + path), 'evenodd');
  context.fillStyle = SHADE;
  context.fillRect(area.x, area.y, area.width, area.height);
  context.restore();
}

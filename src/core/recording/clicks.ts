import * as v from 'valibot';
import type { Point, Size } from '../geometry/geometry.ts';
import { FiniteSchema } from '../geometry/schemas.ts';

/** Later clicks are not kept, so that the capture's record stays small. */
export const MAX_CLICKS = 2000;

/** A click on the recorded tab, in the source's pixels and the source's time. */
export interface Click extends Point {
  readonly seconds: number;
}

export const ClickSchema = v.object({ x: FiniteSchema, y: FiniteSchema, seconds: FiniteSchema });

/** Where a point in the tab's viewport lies in the clip. A tab that was resized is centred and fitted into it. */
export function pointInClip({ x, y }: Point, viewport: Size, clip: Size): Point {
  const scale = Math.min(clip.width / viewport.width, clip.height / viewport.height);
  return {
    x: Math.round(clip.width / 2 + (x - viewport.width / 2) * scale),
    y: Math.round(clip.height / 2 + (y - viewport.height / 2) * scale),
  };
}

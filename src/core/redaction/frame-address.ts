import { backgroundLayout, type Capture } from '../capture/capture.ts';
import { overlaps, type Rect } from '../geometry/geometry.ts';
import { coveredBoxes } from '../shapes/blur.ts';
import { filledBoxes } from './ink.ts';

/** Whether a blur or a filled shape touches any of the areas. */
export const coversAny = ({ shapes }: Capture, areas: readonly Rect[]): boolean =>
  [...coveredBoxes(shapes), ...filledBoxes(shapes)].some((box) => areas.some((area) => overlaps(area, box)));

/** Covering the address in a browser frame hides it from every exit, as it would a word of the page. */
export function coversFrameAddress(capture: Capture): boolean {
  const field = backgroundLayout(capture)?.addressField;
  return field !== undefined && coversAny(capture, [field]);
}

import { backgroundLayout, type Capture } from '../capture/capture.ts';
import { overlaps, type Rect } from '../geometry/geometry.ts';
import { coveredBoxes } from '../shapes/blur.ts';
import { filledBoxes } from './ink.ts';

/** Whether a blur or a filled shape touches any of the areas. */
export const coversAny = ({ shapes }: Capture, areas: readonly Rect[]): boolean =>
  [...coveredBoxes(shapes), ...filledBoxes(shapes)].some((box) => areas.some((area) => overlaps(area, box)));

/** The page's address, or none if it is covered in a browser frame. That hides it from every exit, as it would a word. */
export function uncoveredUrl(capture: Capture): string {
  const field = backgroundLayout(capture)?.addressField;
  return field && coversAny(capture, [field]) ? '' : capture.origin.url;
}

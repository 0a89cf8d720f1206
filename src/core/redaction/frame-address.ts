import { backgroundLayout, type Capture } from '../capture/capture.ts';
import { inset, overlaps, type Rect } from '../geometry/geometry.ts';
import { coveredBoxes } from '../shapes/blur.ts';
import type { PageText } from '../text/page-text.ts';
import { filledBoxes, inkBounds, inkJudge, isPatch } from './ink.ts';

/** Whether a blur or a filled shape touches any of the areas. */
export const coversAny = ({ shapes }: Capture, areas: readonly Rect[]): boolean =>
  [...coveredBoxes(shapes), ...filledBoxes(shapes)].some((box) => areas.some((area) => overlaps(area, box)));

/** Whether a mark covers an area that was never read. Then nothing tells which words it hides. */
export const hidesUnreadText = (capture: Capture, { unread, hidesUnread = false }: PageText): boolean =>
  hidesUnread ||
  coversAny(capture, unread) ||
  capture.shapes.some((shape) => unread.some((area) => overlaps(area, inkBounds(shape))) && isPatch(shape));

/** Only the painter knows where the letters fall, so the field is judged as if it were full of them. */
function isInkedOut({ shapes }: Capture, field: Rect): boolean {
  const line = inset(field, 0, field.height / 5);
  return inkJudge(shapes)([{ ...line, text: 'x'.repeat(Math.ceil((2 * line.width) / line.height)) }]);
}

/** The page's address, or none if it is covered in a browser frame. That hides it from every exit, as it would a word. */
export function uncoveredUrl(capture: Capture): string {
  const field = backgroundLayout(capture)?.addressField;
  return field && (coversAny(capture, [field]) || isInkedOut(capture, field)) ? '' : capture.origin.url;
}

import type { PictureCapture } from '../capture/capture.ts';
import { newCapture } from '../capture/capture.ts';
import { centre, contains, intersection, type Rect, rectOfSize } from '../geometry/geometry.ts';
import { visibleFragments } from '../redaction/hidden-words.ts';
import type { PageText } from '../text/page-text.ts';
import { MAX_LABEL_LENGTH, type Part } from './arrangement.ts';
import { labelBox } from './layout.ts';

/** The parts of a combination as the user sees them: cut to the crop, and without the hidden words of their labels. */
export function visibleParts(capture: PictureCapture, pageText: PageText): Part[] {
  const words = visibleFragments(capture, pageText);
  return (capture.arrangement?.parts ?? []).flatMap((part) => {
    const box = intersection(part.box, capture.crop ?? rectOfSize(capture.source));
    const band = labelBox(part.box, capture.source.scale);
    const shown = part.label ? words.filter((word) => contains(band, centre(word))) : [];
    const label = shown
      .map(({ text }) => text)
      .join(' ')
      .slice(0, MAX_LABEL_LENGTH);
    return box ? { box, label } : [];
  });
}

/** One area of a combination with the marks on it, and without any background. */
export const areaAsCapture = (
  { id, source, origin, shapes, arrangement, gaps }: PictureCapture,
  crop: Rect,
): PictureCapture => ({
  ...newCapture(id, source, origin),
  arrangement,
  gaps,
  shapes,
  crop,
});

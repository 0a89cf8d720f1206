import { inset, intersection, type Rect, rectOfSize, snapNearest } from '../../core/geometry/geometry.ts';
import { keepFragments, type PageText, wordsOf } from '../../core/text/page-text.ts';
import type { Context2D } from './canvas.ts';

const MIN_CONTRAST = 16;

function hasInk(context: Context2D, box: Rect): boolean {
  const area = intersection(snapNearest(inset(box, 0, box.height / 10)), rectOfSize(context.canvas));
  if (!area) return false;
  const { data } = context.getImageData(area.x, area.y, area.width, area.height);
  return data.some((value, index) => Math.abs(value - (data[index & 3] ?? 0)) > MIN_CONTRAST);
}

/** CSS has more ways to hide text than can be listed, so a word counts only if the picture has marks in its place. */
export function withoutInvisibleWords(pageText: PageText, context: Context2D): PageText {
  const inked = new Set(
    wordsOf(pageText.fragments).flatMap((word) => (word.some((part) => hasInk(context, part)) ? word : [])),
  );
  return { ...pageText, fragments: keepFragments(pageText.fragments, (fragment) => inked.has(fragment)) };
}

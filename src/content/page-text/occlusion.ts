import {
  bottom,
  encloses,
  inset,
  intersection,
  overlaps,
  type Rect,
  rectFromEdges,
  right,
} from '../../core/geometry/geometry.ts';
import type { Box } from './box.ts';
import { isBlurring } from './clip-and-stacking.ts';
import { isAbove, placeOf } from './paint-order.ts';

const OPAQUE = 0.9;
const PICTURES = /^(img|image|canvas|video|embed|object)$/;

/** The alpha of a computed colour, in any of its notations. */
export const alphaOf = (colour: string): number =>
  Number(/(?:^rgba\(.*,|\/) ([\d.]+)\)$/.exec(colour)?.[1] ?? 1);

/** Whether the box shows content that is not in the DOM: an image, a canvas, a video or another origin's frame. */
export const isPicture = ({ element }: Box): boolean =>
  'contentDocument' in element ? !element.contentDocument : PICTURES.test(element.localName);

/** A gradient that fills its box with opaque colours. */
const isOpaqueGradient = ({
  backgroundImage,
  backgroundSize,
  backgroundClip,
}: CSSStyleDeclaration): boolean =>
  /^[\w-]+gradient\(/.test(backgroundImage) &&
  backgroundSize === 'auto' &&
  backgroundClip !== 'text' &&
  (backgroundImage.match(/\w+\([^()]*\)/g) ?? []).every((colour) => alphaOf(colour) >= OPAQUE);

function hidesWhatIsBehind(box: Box): boolean {
  if (!box.look?.shown || box.look.style.visibility !== 'visible') return false;
  const { style, opacity } = box.look;
  // An inline box that wraps has gaps, and the root's background lies under everything.
  const hasBackground =
    !/^(inline|contents)$/.test(style.display) && box.parent && box.element !== document.body;
  const isSolid =
    hasBackground &&
    (alphaOf(style.backgroundColor) >= OPAQUE || isOpaqueGradient(style) || isBlurring(style.backdropFilter));
  return opacity >= OPAQUE && Boolean(isSolid || isPicture(box));
}

/** What `cover` leaves of a line of text. */
function remainder(text: Rect, cover: Rect): Rect | undefined {
  if (encloses(cover, text)) return undefined;
  const sides = [
    rectFromEdges(text.x, text.y, cover.x, bottom(text)),
    rectFromEdges(right(cover), text.y, right(text), bottom(text)),
    rectFromEdges(text.x, text.y, right(text), cover.y),
    rectFromEdges(text.x, bottom(cover), right(text), bottom(text)),
  ].flatMap((side) => intersection(side, text) ?? []);
  return sides.length === 1 ? sides[0] : text;
}

/** Returns a function that tells how much of a box's text no other box hides, and whether that is all of it. */
export function findCovers(
  boxes: readonly Box[],
): (box: Box, rect: Rect) => { left?: Rect; isWhole: boolean } {
  const covers = boxes.filter(hidesWhatIsBehind);
  return (box, rect) => {
    const letters = inset(rect, Math.min(1, rect.width / 4), rect.height / 5);
    const above = covers.flatMap((cover) => {
      const shown = cover.look?.shown;
      if (!shown || cover === box || !overlaps(shown, letters)) return [];
      return isAbove(placeOf(cover, isPicture(cover) ? 'content' : 'background'), placeOf(box, 'content'))
        ? [shown]
        : [];
    });
    const left = above.reduce<Rect | undefined>((rest, cover) => rest && remainder(rest, cover), rect);
    return { left, isWhole: above.length === 0 };
  };
}

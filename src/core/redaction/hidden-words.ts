// Decides which words and elements a blur, opaque ink or the crop hides.
import { type Capture, visibleArea } from '../capture/capture.ts';
import { centre, contains, encloses, inset, overlaps, type Rect } from '../geometry/geometry.ts';
import { coveredBoxes } from '../shapes/blur.ts';
import { isLoupe } from '../shapes/magnify.ts';
import {
  type ElementFacts,
  type Fragment,
  keepFragments,
  type PageText,
  wordsOf,
} from '../text/page-text.ts';
import { coveredShare, inkJudge, inkOf, letterBoxes } from './ink.ts';

/** Lines of text abut, so without this margin a blur on one line would touch its neighbours. */
const withoutLeading = (box: Rect): Rect => inset(box, Math.min(0.5, box.width / 4), box.height / 10);

/** The text that may leave. A word goes whole if a blur touches it, the crop cuts it, or ink makes it unreadable. */
export function visibleFragments(capture: Capture, { fragments }: PageText): Fragment[] {
  const [area, blurs] = [visibleArea(capture), coveredBoxes(capture.shapes)];
  const isInkedOut = inkJudge(capture.shapes);
  function isBlurredOrCropped(fragment: Fragment): boolean {
    const letters = withoutLeading(fragment);
    return !encloses(area, letters) || blurs.some((box) => overlaps(box, letters));
  }
  const hidden = new Set(
    wordsOf(fragments).flatMap((word) => (word.some(isBlurredOrCropped) || isInkedOut(word) ? word : [])),
  );
  return keepFragments(fragments, (fragment) => !fragment.isCut && !hidden.has(fragment));
}

/** An element's selector and styles can give away what is hidden, so one under a blur or mostly under a fill is left out. */
export function visibleElements(capture: Capture, { elements = [] }: PageText): ElementFacts[] {
  const [area, blurs] = [visibleArea(capture), coveredBoxes(capture.shapes)];
  const fills = capture.shapes.filter((shape) => inkOf(shape) === 'fill');
  return elements.filter(
    (element) =>
      contains(area, centre(element)) &&
      !blurs.some((box) => overlaps(box, element)) &&
      coveredShare(element, fills) < 0.5,
  );
}

/** Returns a test of whether the picture still shows any part of a fragment. A secret needs a blur until it does not. */
export function showsPartOf(capture: Capture): (fragment: Fragment) => boolean {
  const [area, blurs] = [visibleArea(capture), coveredBoxes(capture.shapes)];
  // A loupe may enlarge the very thing that it lies on.
  const fills = capture.shapes.filter((shape) => inkOf(shape) === 'fill' && !isLoupe(shape));
  const isFilledOver = (fragment: Fragment): boolean =>
    letterBoxes(fragment).every(
      (letter) => coveredShare(inset(letter, 0, -fragment.height / 10), fills) === 1,
    );
  return (fragment) =>
    overlaps(area, fragment) &&
    !blurs.some((box) => encloses(box, inset(fragment, 0.5, fragment.height / 10))) &&
    !isFilledOver(fragment);
}

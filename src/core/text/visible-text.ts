import { type Capture, visibleArea } from '../capture.ts';
import { centre, contains, encloses, inset, overlaps, type Rect } from '../geometry.ts';
import { coveredBoxes } from '../shapes/blur.ts';
import { type Fragment, keepFragments, type NotedElement, type Reading, wordsOf } from './reading.ts';

/** Lines of text abut, so without this a blur on one line would touch its neighbours. */
const lettersOf = (box: Rect): Rect => inset(box, Math.min(0.5, box.width / 4), box.height / 10);

/** The one judge of what text may be given out: no word that a blur touches or the crop cuts. */
export function visibleFragments(capture: Capture, { fragments }: Reading): Fragment[] {
  const [area, covered] = [visibleArea(capture), coveredBoxes(capture.shapes)];
  function isHidden(fragment: Fragment): boolean {
    const letters = lettersOf(fragment);
    return !encloses(area, letters) || covered.some((box) => overlaps(box, letters));
  }
  const hidden = new Set(wordsOf(fragments).flatMap((word) => (word.some(isHidden) ? word : [])));
  return keepFragments(fragments, (fragment) => !fragment.isCut && !hidden.has(fragment));
}

/** An element's name and look can give away what a blur on it hides. */
export function visibleElements(capture: Capture, { elements = [] }: Reading): NotedElement[] {
  const [area, covered] = [visibleArea(capture), coveredBoxes(capture.shapes)];
  return elements.filter(
    (element) => contains(area, centre(element)) && !covered.some((box) => overlaps(box, element)),
  );
}

export const joinFragments = (fragments: readonly Fragment[]): string =>
  fragments
    .map(({ lead = '', text }) => lead + text)
    .join('')
    .replace(/^\s*\n|^[ \t](?=\S)/, '');

export const visibleText = (capture: Capture, reading: Reading): string =>
  joinFragments(visibleFragments(capture, reading));

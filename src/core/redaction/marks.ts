import { type Capture, exportArea } from '../capture/capture.ts';
import { exportedTime } from '../clip/clip-time.ts';
import {
  areaOf,
  centre,
  contains,
  encloses,
  grow,
  intersection,
  overlaps,
  type Rect,
  rectAround,
  shift,
} from '../geometry/geometry.ts';
import { rotatePoint } from '../geometry/rotation.ts';
import { coveredBoxes } from '../shapes/blur.ts';
import { isLoupe } from '../shapes/magnify.ts';
import { lengthLabel } from '../shapes/measure.ts';
import { boundsOf, kindOf, pivotOf, rotationOf } from '../shapes/registry.ts';
import { lastPoint, type Shape } from '../shapes/shape.ts';
import { lineBoxes } from '../shapes/text.ts';
import { type ElementFacts, type Fragment, joinFragments } from '../text/page-text.ts';
import { coveredShare, inkJudge, inkOf, letterBoxes } from './ink.ts';

const MAX_MARKS = 60;
const MAX_QUOTE_LENGTH = 300;
/** How far from its tip an arrow points, in CSS pixels. */
const REACH = 12;

export interface MarkFact {
  readonly kind: string;
  readonly colour: string;
  /** Left, top, width and height in the picture that is sent. */
  readonly box: readonly number[];
  readonly label?: string;
  /** The words that it lies on. */
  readonly over?: string;
  readonly element?: { readonly selector: string; readonly styles: string };
}

/** The element that best fills a box, or the smallest one at a point. */
function elementAt(
  target: Rect,
  isPoint: boolean,
  elements: readonly ElementFacts[],
): ElementFacts | undefined {
  function fit(element: ElementFacts): number {
    const shared = areaOf(intersection(element, target));
    return isPoint
      ? Math.sqrt(shared) / areaOf(element)
      : shared / (areaOf(element) + areaOf(target) - shared);
  }
  // Among equals the later one wins, which is the inner one.
  return elements.reduce<ElementFacts | undefined>(
    (best, element) => (fit(element) > 0 && (!best || fit(element) >= fit(best)) ? element : best),
    undefined,
  );
}

/** Each line of a text mark as the boxes that it is shown in. A rotated line has one for each letter. */
function shownLines(shape: Shape): (Rect & { readonly text: string })[][] {
  const rotation = rotationOf(shape);
  if (rotation === 0) return lineBoxes(shape).map((line) => [line]);
  return lineBoxes(shape).map((line) =>
    letterBoxes(line).map((letter, index) => {
      const [from, to] = [centre(letter), rotatePoint(centre(letter), pivotOf(shape), rotation)];
      return { ...shift(letter, to.x - from.x, to.y - from.y), text: [...line.text][index] ?? '' };
    }),
  );
}

/** What a mark shows that nobody typed: a step's number, or a measurement's length. */
function computedLabel(shape: Shape, earlier: readonly Shape[]): string | undefined {
  if (shape.kind === 'step') return `${earlier.filter(({ kind }) => kind === 'step').length + 1}`;
  return shape.kind === 'measure' ? lengthLabel(shape) : undefined;
}

/** The user's marks as data. `words` and `elements` must be visible ones. */
export function describeMarks(
  capture: Capture,
  words: readonly Fragment[],
  elements: readonly ElementFacts[],
): MarkFact[] {
  const { shapes, source } = capture;
  const area = exportArea(capture);

  function describe(shape: Shape, index: number): MarkFact[] {
    const { timing } = shape;
    if (timing && exportedTime(capture, timing.start) === exportedTime(capture, timing.end)) return [];
    const bounds = grow(boundsOf(shape), 0.5);
    const shown = intersection(bounds, area);
    const above = shapes.slice(index + 1);
    const [blursAbove, fillsAbove] = [coveredBoxes(above), above.filter((other) => inkOf(other) === 'fill')];
    if (shape.kind === 'blur' || !shown || blursAbove.some((blur) => encloses(blur, shown))) return [];
    if (coveredShare(shown, fillsAbove) === 1) return [];
    const box = [shown.x - area.x, shown.y - area.y, shown.width, shown.height].map(Math.round);
    const mark = { kind: shape.kind, colour: shape.style.colour, box };
    if (shape.text !== undefined) {
      const isLegible =
        encloses(grow(area, 1), bounds) &&
        !blursAbove.some((blur) => overlaps(blur, bounds)) &&
        !shownLines(shape).some(inkJudge(above));
      return [isLegible ? { ...mark, label: shape.text } : mark];
    }

    const isPoint = shape.kind === 'arrow' || kindOf(shape).form === 'stamp';
    const reach = REACH * source.scale;
    const target = isPoint
      ? grow(rectAround([lastPoint(shape)]), reach)
      : grow((isLoupe(shape) && shape.target) || bounds, shape.kind === 'line' ? reach : 0);
    const element = elementAt(target, isPoint, elements);
    const quoted = isPoint && element ? element : target;
    const over = joinFragments(
      words.filter((word) => contains(quoted, centre(word)) || (isPoint && overlaps(target, word))),
    );
    return [
      {
        ...mark,
        label: computedLabel(shape, shapes.slice(0, index)),
        over: over.slice(0, MAX_QUOTE_LENGTH) || undefined,
        element: element && { selector: element.selector, styles: element.styles },
      },
    ];
  }

  return shapes.flatMap(describe).slice(-MAX_MARKS);
}

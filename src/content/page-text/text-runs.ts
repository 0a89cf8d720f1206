import { isOnSameLine, overlaps, type Rect, union } from '../../core/geometry/geometry.ts';
import { UNSPACED } from '../../core/text/unspaced-scripts.ts';
import { type Box, onScreen, pathOf, pathStep, type View } from './box.ts';

/** A run of letters with its place on screen, or white space, which has none. */
export interface TextRun {
  readonly text: string;
  readonly rect?: Rect;
  readonly box: Box;
  readonly documentPosition?: string;
}

// Punctuation stands alone, so that `key="value"` gives the value a box of its own.
const SEPARATORS = `${UNSPACED}=:"'\`,;@&?|()[\\]{}<>`;
const TEXT_RUN = new RegExp(`(\\s+)|[${SEPARATORS}]\\p{M}*|[^\\s${SEPARATORS}]+`, 'gu');
const INVISIBLE_CHARACTERS = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\p{Co}]/gu;
const MAX_RUN = 400;

/** Measures the part of a text node that lies in `clip`. A long log costs only what is on screen. */
export function* measureTextRuns(
  node: Text,
  box: Box,
  view: View,
  clip: Rect,
  childIndex = 0,
): Generator<void, TextRun[]> {
  const { data } = node;
  if (!data.trim()) return [{ text: data, box }];
  const range = node.ownerDocument.createRange();
  const runs: TextRun[] = [];
  const path = pathOf(box) + pathStep(childIndex);

  function rectsOf(start: number, end: number): Rect[] {
    // The page may have shortened the text since we began.
    range.setStart(node, Math.min(start, node.length));
    range.setEnd(node, Math.min(end, node.length));
    const [found, rects] = [range.getClientRects(), [] as Rect[]];
    // This runs for every word, so it makes no iterator and no further arrays.
    for (let index = 0; index < found.length; index++) {
      const rect = onScreen(found[index] as DOMRect, view);
      if (rect.width > 0) rects.push(rect);
    }
    return rects;
  }

  function middleOf(start: number, end: number): number {
    const middle = (start + end) >> 1;
    return /[\udc00-\udfff]/.test(data.charAt(middle)) ? middle + 1 : middle;
  }

  function measure(start: number, end: number): void {
    const [rects, middle] = [rectsOf(start, end), middleOf(start, end)];
    const [first] = rects;
    if (!first) return;
    if (middle > start && middle < end && rects.some((rect) => !isOnSameLine(rect, first))) {
      measure(start, middle);
      measure(middle, end);
      return;
    }
    const text = data.slice(start, end).replace(INVISIBLE_CHARACTERS, '');
    if (text)
      runs.push({
        text,
        rect: rects.length > 1 ? union(rects) : first,
        box,
        documentPosition: path + pathStep(start),
      });
  }

  function* search(start: number, end: number): Generator<void> {
    if (!rectsOf(start, end).some((rect) => overlaps(rect, clip))) runs.push({ text: ' ', box });
    else if (end - start > MAX_RUN) {
      yield* search(start, middleOf(start, end));
      yield* search(middleOf(start, end), end);
    } else {
      for (const { 0: text, 1: space, index } of data.slice(start, end).matchAll(TEXT_RUN)) {
        if (space) runs.push({ text, box });
        else yield measure(start + index, start + index + text.length);
      }
    }
  }

  yield* search(0, data.length);
  return runs;
}

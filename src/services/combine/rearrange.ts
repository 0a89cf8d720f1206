import type { PictureCapture } from '../../core/capture/capture.ts';
import type { ArrangementStyle, Part } from '../../core/combine/arrangement.ts';
import { layOut, type Sheet, sheetProblem } from '../../core/combine/layout.ts';
import { moveMarks } from '../../core/combine/move-marks.ts';
import { areaAsCapture } from '../../core/combine/parts.ts';
import { combineText } from '../../core/combine/text.ts';
import { overlaps, type Rect } from '../../core/geometry/geometry.ts';
import { hiddenTerms } from '../../core/redaction/hidden-terms.ts';
import { visibleFragments } from '../../core/redaction/hidden-words.ts';
import type { Fragment } from '../../core/text/page-text.ts';
import { termsIn } from '../../core/text/terms.ts';
import { cutPageText } from '../../core/text/transform.ts';
import { type Context2D, createContext } from '../render/canvas.ts';
import { decodeImage } from '../render/picture.ts';
import { loadConversation } from '../store/conversations.ts';
import type { SourceState } from '../store/replace-source.ts';
import { paintFill, paintLabel, paintPart } from './paint-sheet.ts';

/** What the user asks for. The parts are in their new order, and each box is where the part lies now. */
export interface Draft extends ArrangementStyle {
  readonly parts: readonly Part[];
}

export const sheetOf = (draft: Draft, scale: number): Sheet =>
  layOut(
    draft.parts.map(({ box, label }) => ({ size: box, label: label.trim() })),
    draft,
    scale,
  );

/** Paints the parts of `image` in their new places, and returns each with that place and its label's words. */
export function paintDraft(
  context: Context2D,
  image: CanvasImageSource,
  draft: Draft,
  sheet: Sheet,
): { from: Rect; to: Rect; label: Fragment[] }[] {
  paintFill(context, sheet);
  return sheet.arrangement.parts.map((part, index) => {
    const from = draft.parts[index]?.box ?? part.box;
    paintPart(context, image, from, part.box);
    return { from, to: part.box, label: paintLabel(context, sheet, part) };
  });
}

/** The combination with its parts moved, pixel for pixel. Marks stay editable, and what was cropped away is left out. */
export async function rearranged(
  { capture, image, pageText }: SourceState,
  draft: Draft,
): Promise<SourceState> {
  const sheet = sheetOf(draft, capture.source.scale);
  const problem = sheetProblem(sheet);
  if (problem) throw new Error(problem);

  const [context, bitmap] = [createContext(sheet), await decodeImage(image)];
  const moves = paintDraft(context, bitmap, draft, sheet);
  bitmap.close();
  const blob = await context.canvas.convertToBlob();
  context.canvas.height = 0;

  const texts = moves.map(({ from, to, label }) => {
    // A word that the crop cuts would count as whole once the crop is gone.
    const fragments = visibleFragments({ ...areaAsCapture(capture, from), shapes: [] }, pageText);
    return { pageText: cutPageText({ ...pageText, fragments }, from), factor: 1, box: to, label };
  });
  // A question may repeat a hidden word that goes with a removed part, and must stay masked.
  const asked = termsIn((await loadConversation(capture.id)).map(({ question }) => question).join(' '));
  const burntTerms = [...hiddenTerms(visibleFragments(capture, pageText), pageText).intersection(asked)];

  const removed = (capture.arrangement?.parts ?? [])
    .filter(({ box }) => !moves.some(({ from }) => overlaps(from, box)))
    .map(({ box }) => ({ from: box }));
  const { arrangement, ...size } = sheet;
  const moved: PictureCapture = {
    ...capture,
    source: { id: crypto.randomUUID(), ...size },
    arrangement,
    crop: null,
    shapes: moveMarks(capture.shapes, [...moves, ...removed], pageText.fragments),
  };
  return { capture: moved, image: { blob }, pageText: { ...combineText(texts), burntTerms } };
}

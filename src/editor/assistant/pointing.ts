import type { Exchange } from '../../core/assistant/exchange.ts';
import { readBoxes } from '../../core/assistant/prompts/point.ts';
import { tilesOf } from '../../core/assistant/prompts/tiles.ts';
import type { Capture } from '../../core/capture/capture.ts';
import { exportArea } from '../../core/capture/capture.ts';
import { counted } from '../../core/format.ts';
import { corners, type Rect } from '../../core/geometry/geometry.ts';
import { hidesMore } from '../../core/redaction/exposure.ts';
import type { RedactedView } from '../../core/redaction/view.ts';
import { redact } from '../../core/redaction/view.ts';
import { AssistantError } from '../../services/assistant/assistant.ts';
import { loadPageText } from '../../services/store/page-text.ts';
import { addShapes } from '../document/editing.ts';
import { picture } from '../document/stored.ts';
import { newShape } from '../tools/style.ts';

/** Turns a model's boxes into marks and blurs, as one undo step. Says in words what it did. */
function drawBoxes(answer: string, question: string, pictures: readonly Rect[]): string {
  const read = readBoxes(answer, question, pictures);
  if (!read)
    throw new AssistantError('The answer was not a list of boxes, so nothing was drawn. Try again.', 'retry');
  const { boxes: pointed, unplaced } = read;
  if (pointed.length === 0 && unplaced > 0)
    throw new AssistantError(
      'The model did not say where its boxes belong, so nothing was drawn. Try again, or crop the picture.',
      'retry',
    );
  if (pointed.length === 0) return 'Nothing like that was found.';
  const warning =
    unplaced > 0 ? `\n\n${counted(unplaced, 'other area')} that the model found could not be placed.` : '';
  addShapes(
    pointed.map(({ box, hides }) => {
      const shape = newShape(hides ? 'blur' : 'rectangle', ...corners(box));
      return { ...shape, style: { ...shape.style, filled: false } };
    }),
  );
  const blurs = pointed.filter(({ hides }) => hides).length;
  // A label may quote what has just been hidden.
  if (blurs > 0)
    return `Hid ${counted(blurs, 'area')}${blurs < pointed.length ? `, and marked ${pointed.length - blurs}` : ''}. Look it over: some may have been missed.${warning}`;
  return `Marked ${counted(pointed.length, 'area')}:\n\n${pointed.map(({ label }, index) => `${index + 1}. ${label.replace(/\s+/g, ' ')}`).join('\n')}${warning}`;
}

/** Draws a model's boxes on the `capture` that it saw, and returns what the conversation keeps of that. */
export async function followPointing(
  answer: string,
  question: string,
  capture: Capture,
): Promise<Partial<Exchange>> {
  const pageText = await loadPageText(capture);
  const before = picture.value?.capture;
  if (before?.source.id !== capture.source.id)
    throw new AssistantError('The picture changed meanwhile. Try again.', 'retry');
  const outcome = drawBoxes(answer, question, tilesOf(exportArea(capture)));
  const viewOf = (state: Capture): RedactedView => redact({ capture: state, pageText });
  const [seen, after] = [viewOf(capture), viewOf(picture.value?.capture ?? before)];
  return {
    // To have a word hidden, the user may have named it.
    question: hidesMore(after.exposure, seen.exposure) ? after.mask(question) : question,
    answer: outcome,
    // The model's own blurs do not withhold its answer, but those that the user drew meanwhile do.
    exposure: hidesMore(viewOf(before).exposure, seen.exposure) ? seen.exposure : after.exposure,
  };
}

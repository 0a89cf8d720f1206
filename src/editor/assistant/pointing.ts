import type { Capture } from '../../core/capture.ts';
import type { Exchange } from '../../core/conversation/exchange.ts';
import { exposureOf, hidesMore } from '../../core/conversation/exposure.ts';
import { counted } from '../../core/format.ts';
import { corners, type Rect } from '../../core/geometry.ts';
import { readBoxes } from '../../core/prompts/point.ts';
import { maskTerms, termsHiddenIn } from '../../core/text/hidden-terms.ts';
import type { Reading } from '../../core/text/reading.ts';
import { AssistantError } from '../../services/assistant/assistant.ts';
import { addShapes } from '../document/editing.ts';
import { picture } from '../document/stored.ts';
import { newShape } from '../tools/style.ts';

/** Turns a model's boxes into marks and blurs, as one undo step. Says in words what it did. */
function drawBoxes(answer: string, question: string, pictures: readonly Rect[]): string {
  const pointed = readBoxes(answer, question, pictures);
  if (!pointed)
    throw new AssistantError('The answer was not a list of boxes, so nothing was drawn. Try again.', 'retry');
  if (pointed.length === 0) return 'Nothing like that was found.';
  addShapes(
    pointed.map(({ box, hides }) => {
      const shape = newShape(hides ? 'blur' : 'rectangle', ...corners(box));
      return { ...shape, style: { ...shape.style, filled: false } };
    }),
  );
  const blurs = pointed.filter(({ hides }) => hides).length;
  // A label may quote what has just been hidden.
  if (blurs > 0)
    return `Hid ${counted(blurs, 'area')}${blurs < pointed.length ? `, and marked ${pointed.length - blurs}` : ''}. Look it over: some may have been missed.`;
  return `Marked ${counted(pointed.length, 'area')}:\n\n${pointed.map(({ label }, index) => `${index + 1}. ${label.replace(/\s+/g, ' ')}`).join('\n')}`;
}

interface Request {
  readonly question: string;
  /** As the model saw it. */
  readonly capture: Capture;
  readonly reading: Reading;
  readonly tiles: readonly Rect[];
}

/** Draws a model's boxes, and returns what the conversation keeps of that. */
export function followPointing(
  answer: string,
  { question, capture, reading, tiles }: Request,
): Partial<Exchange> {
  const before = picture.value?.capture;
  if (before?.source.id !== capture.source.id)
    throw new AssistantError('The picture changed meanwhile. Try again.', 'retry');
  const outcome = drawBoxes(answer, question, tiles);
  const after = picture.value?.capture ?? before;
  const justHidden = termsHiddenIn(after, reading).difference(termsHiddenIn(before, reading));
  return {
    // To have a word hidden, the user may have named it.
    question: maskTerms(question, justHidden),
    answer: outcome,
    // Its own blurs do not withhold the answer. Those that the user drew meanwhile do.
    exposure: exposureOf(hidesMore(exposureOf(before), exposureOf(capture)) ? capture : after),
  };
}

import { counted } from '../../core/format.ts';
import { corners, type Rect } from '../../core/geometry.ts';
import { readBoxes } from '../../core/prompts/point.ts';
import { AssistantError } from '../../services/assistant/assistant.ts';
import { addShapes } from '../document/editing.ts';
import { newShape } from '../tools/style.ts';

/** Turns a model's boxes into marks and blurs, as one undo step. Says in words what it did. */
export function drawBoxes(answer: string, question: string, pictures: readonly Rect[]): string {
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

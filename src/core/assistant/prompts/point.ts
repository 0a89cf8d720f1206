import * as v from 'valibot';
import { clamp, type Rect, rectAround } from '../../geometry/geometry.ts';
import type { AskMode } from './mode.ts';

const SCALE = 1000;
const MAX_BOXES = 100;

export const point: AskMode = {
  name: 'Point',
  placeholder: 'Mark or hide what?',
  instructions: `Find what they describe, and answer in JSON only, with one tight box for each thing.
box_2d is [ymin, xmin, ymax, xmax], from 0 to ${SCALE} across the picture that shows it. It is not the "box" of the facts, which has another order and is in pixels.
"picture" is the number in the label before the picture that shows the thing, or 0 if there is only one picture.
"action" is "hide" if they want the thing hidden or blurred, and otherwise "mark". A box that hides must cover all of the thing.
"label" says in a few words what it is, without quoting anything that is to be hidden. If nothing fits, give no boxes.`,
};

const COMMAND = /^(?:please )?(?:mark|circle|point (?:at|to|out)|hide|blur(?: out)?|redact) (.+)/is;
const DETERMINER =
  /^(the|all|every\w*|any\w*|each|both|my|our|his|her|their|this|that|these|those|only|where|what\w*|an?)\b|^["“']/i;
const PRIVATE_THING =
  /^(and|or|e-?mails?|address(es)?|(user)?names?|(phone|card|numbers?)|passwords?|api|keys?|tokens?|secrets?|faces?|avatars?|prices?|personal|private|sensitive|data|details|info\w*)$/i;
/** As in "hide Jane Doe" or "blur ana@example.com". "Mark Twain" and "Circle CI" are names themselves. */
const NAME_OR_VALUE = /^(\p{Lu}|and$)|[\d@]/u;
const QUESTION = /\?|\b(why|how|explain|tell me)\b/i;
/** With one of these as its main verb, a sentence reports on a control that is named Mark or Hide. */
const STATEMENT =
  /\b(is|are|was|were|has|does|did|not|no longer|never|\w+n['’]t|fail(s|ed)|works?|crash(es|ed)|breaks|broke|looks|seems|stays|keeps|stopped|throws|disappear(s|ed))\b/i;
const RELATIVE_CLAUSE = /\b(that|which|who|whose|where|what\w*|(every|any)thing)\b.*/is;

/** Whether a question in Ask mode is really a request to mark or hide something. In doubt it is not, and gets an answer. */
export function asksToPoint(question: string): boolean {
  const object = COMMAND.exec(question)?.[1];
  if (!object || QUESTION.test(object) || STATEMENT.test(object.replace(RELATIVE_CLAUSE, ''))) return false;
  const words = object.split(/[\s,!]+|\.$/).filter(Boolean);
  const isOnePlural = words.length === 1 && /s$/i.test(words[0] ?? '');
  const isName = /^(?!mark|circle)/i.test(question) && words.every((word) => NAME_OR_VALUE.test(word));
  return DETERMINER.test(object) || isOnePlural || isName || words.every((word) => PRIVATE_THING.test(word));
}

export const BOXES_SCHEMA = {
  type: 'object',
  required: ['boxes'],
  properties: {
    boxes: {
      type: 'array',
      items: {
        type: 'object',
        required: ['picture', 'box_2d', 'label', 'action'],
        properties: {
          picture: { type: 'integer', minimum: 0 },
          box_2d: {
            type: 'array',
            items: { type: 'integer', minimum: 0, maximum: SCALE },
            minItems: 4,
            maxItems: 4,
          },
          label: { type: 'string' },
          action: { type: 'string', enum: ['mark', 'hide'] },
        },
      },
    },
  },
};

const BoxSchema = v.object({
  box_2d: v.strictTuple([v.number(), v.number(), v.number(), v.number()]),
  label: v.fallback(v.string(), ''),
  action: v.fallback(v.optional(v.picklist(['mark', 'hide'])), undefined),
  picture: v.fallback(v.optional(v.number()), undefined),
});
const AnswerSchema = v.pipe(
  v.string(),
  v.transform((answer) => answer.replace(/^\s*```\w*|```\s*$/g, '')),
  v.parseJson(),
  // Smaller models ignore the schema, and give the bare list.
  v.transform((answer) => (Array.isArray(answer) ? answer : Object(answer).boxes)),
  v.array(BoxSchema),
);

export interface Pointed {
  readonly box: Rect;
  readonly label: string;
  readonly hides: boolean;
}

export interface PointedBoxes {
  readonly boxes: readonly Pointed[];
  /** How many of the model's boxes cannot be drawn, such as those that name no tile of a tall picture. */
  readonly unplaced: number;
}

/** `pictures` are the parts of the source that the model was sent. Undefined if the answer is not a list of boxes. */
export function readBoxes(
  answer: string,
  question: string,
  pictures: readonly Rect[],
): PointedBoxes | undefined {
  const parsed = v.safeParse(AnswerSchema, answer);
  if (!parsed.success) return undefined;
  const boxes = parsed.output
    .slice(0, MAX_BOXES)
    .flatMap(({ box_2d: [top, left, bottom, right], label, action, picture }) => {
      // A guessed tile would blur the wrong place, and leave the right one in sight.
      const area = pictures.length > 1 ? pictures[picture ?? -1] : pictures[0];
      if (!area) return [];
      const at = (x: number, y: number) => ({
        x: area.x + (clamp(x, 0, SCALE) / SCALE) * area.width,
        y: area.y + (clamp(y, 0, SCALE) / SCALE) * area.height,
      });
      const box = rectAround([at(left, top), at(right, bottom)]);
      const hides = action ? action === 'hide' : /\b(hide|blur|redact)\b/i.test(question);
      return box.width > 0 && box.height > 0 ? { box, label, hides } : [];
    });
  return { boxes, unplaced: parsed.output.length - boxes.length };
}

import { encloses, type Rect } from '../../core/geometry.ts';
import type { Reading } from '../../core/text/reading.ts';
import type { Box, Look } from './box.ts';
import { alphaOf, isPicture } from './covers.ts';
import { fieldScraps } from './fields.ts';
import { fragmentsOf } from './fragments.ts';
import { noteElements, pageFacts } from './notes.ts';
import { type Scrap, scrapsOf } from './scraps.ts';
import { inSlices } from './slices.ts';
import { walkPage } from './walk.ts';

const FAINTEST = 0.05;
const SMALLEST_FONT = 4;
/** Anything smaller is an icon. */
const SMALLEST_PICTURE = { width: 50, height: 12 };

/** The page as the screen shows it, in CSS pixels of the screen. */
export interface Survey {
  readonly boxes: readonly Box[];
  readonly reading: Reading;
}

const isShown = ({ style, opacity, isObscured }: Look): boolean =>
  style.visibility === 'visible' && opacity > FAINTEST && !isObscured;

/** Where the element's own text can show, if it is legible at all. */
function roomForText({ look, element }: Box): Rect | undefined {
  if (!look || !isShown(look)) return undefined;
  const { style } = look;
  const isLegible =
    (alphaOf(style.webkitTextFillColor) > FAINTEST || style.backgroundClip === 'text') &&
    Number.parseFloat(style.fontSize) >= SMALLEST_FONT &&
    style.getPropertyValue('-webkit-text-security') === 'none' &&
    style.contentVisibility !== 'hidden' &&
    !element.matches('details:not([open])');
  return isLegible ? look.clips.flow : undefined;
}

function* inElement(box: Box): Generator<void, Scrap[]> {
  if (box.element.localName === 'br') return [{ text: '\n', box }];
  const room = box.element.matches('input, textarea, select, option') && roomForText(box);
  return room && box.look ? yield* fieldScraps(box, box.look.style, room) : [];
}

function* inText(node: Text, box: Box): Generator<void, Scrap[]> {
  const room = roomForText(box);
  return room ? yield* scrapsOf(node, box, box.view, room) : [{ text: ' ', box }];
}

/** No script can measure the text that CSS generates. A short one is an icon or a bullet. */
const generatesText = ({ element }: Box): boolean =>
  ['::before', '::after'].some((pseudo) => /"[^"]{8}/.test(getComputedStyle(element, pseudo).content));

function* unreadAreas(boxes: readonly Box[]): Generator<void, Rect[]> {
  const areas: Rect[] = [];
  for (const box of boxes) {
    const { look } = box;
    if (!look?.shown || !isShown(look)) continue;
    const { shown, style } = look;
    const isLarge = shown.width >= SMALLEST_PICTURE.width && shown.height >= SMALLEST_PICTURE.height;
    const isDrawn =
      isPicture(box) || (style.backgroundImage.includes('url(') && !box.element.matches('select, input'));
    if (isLarge && (isDrawn || generatesText(box)) && !areas.some((area) => encloses(area, shown)))
      areas.push(shown);
    yield;
  }
  return areas;
}

function* survey(): Generator<void, Survey> {
  const { boxes, items } = yield* walkPage({ element: inElement, text: inText });
  // Chrome's PDF viewer lies in a part of the page that no script can enter.
  const viewer = document.contentType === 'application/pdf' && {
    x: 0,
    y: 0,
    width: innerWidth,
    height: innerHeight,
  };
  return {
    boxes,
    reading: {
      fragments: yield* fragmentsOf(items, boxes),
      elements: yield* noteElements(boxes.filter(({ look }) => look && isShown(look))),
      page: pageFacts(),
      unread: viewer ? [viewer] : yield* unreadAreas(boxes),
    },
  };
}

export const surveyPage = (): Promise<Survey> => inSlices(survey());

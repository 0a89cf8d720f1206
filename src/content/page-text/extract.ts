import { sleep } from '../../core/async/sleep.ts';
import { encloses, type Rect } from '../../core/geometry/geometry.ts';
import { type MovedArea, withMovedAreasUnread } from '../../core/text/moved.ts';
import type { PageText } from '../../core/text/page-text.ts';
import { type Box, type Look, screenRect } from './box.ts';
import { type ChangeLog, logChanges } from './changes.ts';
import { collectElementFacts, pageFacts } from './element-facts.ts';
import { fieldTextRuns } from './fields.ts';
import { fragmentsOf } from './fragments.ts';
import { findMovedAreas, snapshotText, type TextSnapshot } from './moved-areas.ts';
import { alphaOf, isPicture } from './occlusion.ts';
import { measureTextRuns, type TextRun } from './text-runs.ts';
import { runTimeSliced } from './time-slicing.ts';
import { walkPage } from './walk.ts';

/** The shot may be older than the watch. What moved just before the watch shows itself by moving again. */
const WATCH_AFTER_MS = 120;
const MIN_OPACITY = 0.05;
const MIN_FONT_SIZE = 4;
/** Anything smaller is an icon. */
const MIN_PICTURE_SIZE = { width: 50, height: 12 };

/** The page as the screen shows it, in CSS pixels of the screen. */
export interface PageTextExtraction {
  readonly boxes: Promise<readonly Box[]>;
  /** Resolves only after `markShotTaken`, which must be called even if the shot failed: it ends the watch. */
  readonly pageText: Promise<PageText>;
  /** What moved meanwhile, and is left out of `pageText`. */
  readonly movedAreas: Promise<readonly MovedArea[]>;
  markShotTaken(): void;
}

interface Extraction {
  readonly boxes: readonly Box[];
  readonly texts: readonly TextSnapshot[];
  readonly pageText: PageText;
  readonly measuredAt: number;
}

const isShown = ({ style, opacity, isObscured }: Look): boolean =>
  style.visibility === 'visible' && opacity > MIN_OPACITY && !isObscured;

/** Where the element's own text can show, if it is legible at all. */
function textClip({ look, element }: Box): Rect | undefined {
  if (!look || !isShown(look)) return undefined;
  const { style } = look;
  const isLegible =
    (alphaOf(style.webkitTextFillColor) > MIN_OPACITY || style.backgroundClip === 'text') &&
    Number.parseFloat(style.fontSize) >= MIN_FONT_SIZE &&
    style.getPropertyValue('-webkit-text-security') === 'none' &&
    style.contentVisibility !== 'hidden' &&
    !element.matches('details:not([open])');
  return isLegible ? look.clips.flow : undefined;
}

function* inElement(box: Box): Generator<void, TextRun[]> {
  if (box.element.localName === 'br') return [{ text: '\n', box }];
  const clip = box.element.matches('input, textarea, select, option') && textClip(box);
  return clip && box.look ? yield* fieldTextRuns(box, box.look.style, clip) : [];
}

function* inText(node: Text, box: Box, childIndex: number): Generator<void, TextRun[]> {
  const clip = textClip(box);
  return clip ? yield* measureTextRuns(node, box, box.view, clip, childIndex) : [{ text: ' ', box }];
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
    const isLarge = shown.width >= MIN_PICTURE_SIZE.width && shown.height >= MIN_PICTURE_SIZE.height;
    const isDrawn =
      isPicture(box) || (style.backgroundImage.includes('url(') && !box.element.matches('select, input'));
    if (isLarge && (isDrawn || generatesText(box)) && !areas.some((area) => encloses(area, shown)))
      areas.push(shown);
    yield;
  }
  return areas;
}

function* extract(log: ChangeLog): Generator<void, Extraction> {
  const texts: TextSnapshot[] = [];
  const { boxes, items } = yield* walkPage({
    element(box) {
      if (box.element.matches('input, textarea, select')) texts.push(snapshotText(box.element, box));
      return inElement(box);
    },
    text(node, box, childIndex) {
      if (node.data.trim()) texts.push(snapshotText(node, box));
      return inText(node, box, childIndex);
    },
    root: log.watch,
  });
  log.markMeasured();
  const measuredAt = performance.now();
  // Chrome's PDF viewer lies in a part of the page that no script can enter.
  const isPdf = document.contentType === 'application/pdf';
  const pageText = {
    fragments: yield* fragmentsOf(items, boxes),
    elements: yield* collectElementFacts(boxes.filter(({ look }) => look && isShown(look))),
    page: pageFacts(),
    unread: isPdf ? [screenRect()] : yield* unreadAreas(boxes),
  };
  return { boxes, texts, pageText, measuredAt };
}

/**
 * Starts to extract the text on screen while Chrome takes a screenshot. The two never happen at the same
 * moment, so the page is watched meanwhile, and what moved is left to OCR.
 */
export function extractPageText(lookBackMs = 0): PageTextExtraction {
  const log = logChanges(lookBackMs);
  const extraction = runTimeSliced(extract(log));
  const { promise: shotTaken, resolve } = Promise.withResolvers<void>();

  async function findMoved(): Promise<MovedArea[]> {
    const { boxes, texts, measuredAt } = await extraction;
    await shotTaken;
    log.markCaptured();
    await sleep(measuredAt + WATCH_AFTER_MS - performance.now());
    return runTimeSliced(findMovedAreas(boxes, texts, log.stop(), screenRect()));
  }
  const movedAreas = findMoved().finally(log.stop);

  return {
    boxes: extraction.then(({ boxes }) => boxes),
    pageText: movedAreas.then(async (moved) =>
      withMovedAreasUnread((await extraction).pageText, moved, screenRect()),
    ),
    movedAreas,
    markShotTaken: resolve,
  };
}

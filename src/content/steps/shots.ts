import { areaOf, type Rect, union } from '../../core/geometry/geometry.ts';
import type { Handlers } from '../../services/messages/channel.ts';
import type { MovingText, ShotFacts, StepsCalls } from '../../services/messages/steps-calls.ts';
import { extractPageText, type PageTextExtraction } from '../page-text/extract.ts';
import { shownText } from './accessibility.ts';
import { boxOf, documentIn, elementsWithFrames } from './page-tree.ts';
import { secretsInFields, sensitiveFieldBoxes } from './sensitive-fields.ts';

const MAX_SHOT_MS = 5000;
const MAX_TEXT_LENGTH = 200_000;
const SENSITIVE_FRAME = /\bcard\b|payment|cv[cv]|password|hosted.?field/i;

let paneScrolls = 0;

/** Counts the scrolling of inner panes, which moves elements although the window stays where it is. */
export function watchPanes(signal: AbortSignal): void {
  const count = ({ target }: Event): unknown => target === document || paneScrolls++;
  addEventListener('scroll', count, { capture: true, passive: true, signal });
}

export const currentView = (): string =>
  [performance.timeOrigin, location.pathname, scrollX, scrollY, innerWidth, innerHeight, paneScrolls].join();

/** Payment services put their fields in frames of their own origin, which only their labels give away. */
const isSensitiveFrame = (element: Element): boolean =>
  element.matches('iframe') &&
  !documentIn(element) &&
  ['title', 'name', 'id', 'allow'].some((name) => SENSITIVE_FRAME.test(element.getAttribute(name) ?? ''));

const sensitiveBoxes = (): Rect[] =>
  [...sensitiveFieldBoxes(), ...elementsWithFrames(document).filter(isSensitiveFrame).map(boxOf)].filter(
    (box) => areaOf(box) > 0,
  );

/** A field that moved during the shot may be anywhere along its way. */
const sweptBoxes = (before: Rect[], after: Rect[]): Rect[] =>
  before.length === after.length
    ? before.map((box, index) => union([box, after[index] ?? box]))
    : [...before, ...after];

/** The text of the page, its same-origin frames and its open shadow roots. */
const textNow = (): string =>
  elementsWithFrames(document)
    .filter(
      ({ localName, parentNode }) =>
        localName === 'body' || parentNode?.nodeType === Node.DOCUMENT_FRAGMENT_NODE,
    )
    .map(shownText)
    .join('\n')
    .slice(0, MAX_TEXT_LENGTH);

/** The page's part in a shot: it says what has to be covered. */
export function shotHandlers(): Omit<Handlers<StepsCalls>, 'end'> {
  let shot:
    | { id: string; view: string; boxes: Rect[]; text: PageTextExtraction; textBefore: string }
    | undefined;
  return {
    prepareShot({ shotId: id }) {
      shot = {
        id,
        view: currentView(),
        boxes: sensitiveBoxes(),
        text: extractPageText(),
        textBefore: document.body?.textContent.slice(0, MAX_TEXT_LENGTH) ?? '',
      };
      // If the shot fails, no message comes.
      setTimeout(shot.text.markShotTaken, MAX_SHOT_MS);
    },
    describeShot({ shotId }): ShotFacts | undefined {
      if (shot?.id !== shotId) return undefined;
      shot.text.markShotTaken();
      return {
        view: shot.view,
        window: { width: innerWidth, height: innerHeight },
        covers: sweptBoxes(shot.boxes, sensitiveBoxes()),
        secrets: secretsInFields(),
      };
    },
    readShot: ({ shotId }) => (shot?.id === shotId ? shot.text.pageText : undefined),
    async readMovingText({ shotId }): Promise<MovingText | undefined> {
      if (shot?.id !== shotId) return undefined;
      const { text, textBefore } = shot;
      const areas = (await text.movedAreas).filter(({ mayHoldText }) => mayHoldText);
      return { areas, text: areas.length > 0 ? `${textBefore}\n${textNow()}` : '' };
    },
  };
}

import { MAX_LOG_ENTRIES, MAX_STEPS } from '../steps/steps.ts';
import type { Gap, GapKind } from './gap.ts';

interface Wording {
  /** What is missing and why, for whoever receives the item. */
  readonly lacks: string;
  /** What the item's owner can do about it. */
  readonly nextStep?: string;
  /** True if the picture shows only a part of its page, which scrolling by hand may get whole. */
  readonly isPartOfPage?: boolean;
}

const PART_OF_PAGE = 'This is only part of the page.';
const SCROLL_BY_HAND = 'To get it all, choose “Capture while I scroll” in the icon’s menu.';
const MAX_LISTED_ROWS = 5;

const partOfPage = (lacks: string, nextStep = SCROLL_BY_HAND): Wording => ({
  lacks,
  nextStep,
  isPartOfPage: true,
});

/** Where in the picture a gap is, if that is known. */
function placeOf(rows: readonly number[]): string {
  if (rows.length === 0) return 'at its joins';
  const named = rows.slice(0, MAX_LISTED_ROWS).map((row) => `${row.toLocaleString('en')} px`);
  const others = rows.length - named.length;
  const places = others > 0 ? [...named, `${others} more places`] : named;
  return `at ${new Intl.ListFormat('en').format(places)} from the top`;
}

function wordingOf({ kind, detail = '', count = 0, rows = [] }: Gap): Wording {
  const logLimit = MAX_LOG_ENTRIES.toLocaleString('en');
  const wordings: Record<GapKind, Wording> = {
    'foreign-frame': partOfPage('It shows a frame from another site, which Chrome does not let us scroll.'),
    'pdf-viewer': partOfPage('Chrome does not let us scroll its PDF viewer.'),
    'scripted-scrolling': partOfPage(
      'It draws or scrolls its content by script, so only what was in sight could be taken.',
    ),
    'inner-pane': partOfPage('It has an area that scrolls by itself, and not all of that could be taken.'),
    'unrevealed-content': partOfPage('Some of its content appears only when you scroll it yourself.'),
    'late-rows': partOfPage(
      `Some of its content had not loaded, on the screens that begin ${placeOf(rows)}.`,
      'Try again once the page has loaded it.',
    ),
    'restricted-page': partOfPage(
      'This page cannot be selected on or scrolled, so here is its visible area.',
    ),
    'stopped-by-user': partOfPage('You stopped the capture.', 'Capture it again to get the rest.'),
    'endless-page': partOfPage(
      'The page keeps growing as it is scrolled.',
      'To take more, capture it again now that more has loaded.',
    ),
    'page-too-large': partOfPage(
      'The page is past the limit of 65,000 px a side or 150 megapixels.',
      'Zoom out to fit more.',
    ),
    'page-moves': partOfPage('The page keeps scrolling by itself.', 'Try again once it is still.'),
    'page-resized': partOfPage('The window or the page changed size during the capture.', 'Try again.'),
    'page-left': partOfPage('The page was left or closed during the capture.', 'Stay on it and try again.'),
    'page-failed': partOfPage(detail, ''),
    'too-many-words': {
      lacks:
        'The page has more than the limit of 200,000 words. Copy Text and Hide Secrets know only the first 200,000.',
      nextStep: 'Look over the rest yourself.',
    },
    'scrolling-left': {
      lacks:
        'The capture ended when the tab was closed, switched or left. This is what was taken until then.',
      nextStep: 'Stay on the page until you finish.',
    },
    'scrolling-resized': {
      lacks: 'The capture ended when the window changed size. This is what was taken until then.',
      nextStep: 'Keep its size until you finish.',
    },
    'scrolling-idle': {
      lacks: 'The capture ended after two minutes without scrolling.',
      nextStep: 'Capture the rest separately, if there is more.',
    },
    'too-many-frames': partOfPage('It reached the limit of 600 frames.', 'Capture the rest separately.'),
    'no-scrolling': {
      lacks: 'No scrolling was seen, so this is one screen.',
      nextStep: 'Scroll the page before you finish.',
    },
    'missing-rows': {
      lacks: `Part of the page may be missing ${placeOf(rows)}, where stripes mark the gap. The page moved too far at once, or was blank there.`,
      nextStep: 'Scroll more slowly to get it all.',
    },
    'doubtful-joins': {
      lacks: `Check the picture ${placeOf(rows)}. The page repeats or changed there, so rows may be missing or doubled.`,
    },
    'more-pages': {
      lacks: `The file has ${count} pages, and only the first was opened.`,
      nextStep: 'Save any other page as a file of its own, and open that.',
    },
    'undecodable-sound': {
      lacks: `Its sound is in ${detail}, which this browser cannot decode, so the clip is silent.`,
      nextStep: 'Convert the sound to AAC, and open the file again.',
    },
    'undecodable-track': {
      lacks: `One of its sound tracks is in ${detail}, which this browser cannot decode, so the clip lacks that track.`,
      nextStep: 'Convert the sound to AAC, and open the file again.',
    },
    'video-cut-off': {
      lacks: `The file is cut off, so this is only the first ${detail}.`,
      nextStep: 'Download or copy the file again.',
    },
    'recording-interrupted': {
      lacks: 'The recording was cut short. This is all that had been recorded.',
      nextStep: 'Record the rest as a new clip.',
    },
    'recording-too-long': {
      lacks: 'Recording stopped at the limit of 2 hours.',
      nextStep: 'Record the rest as a new clip.',
    },
    'recording-too-large': {
      lacks: 'Recording stopped at the limit of 2 GB.',
      nextStep: 'Record the rest as a new clip.',
    },
    'storage-full': {
      lacks: 'Recording stopped early, as no more could be stored.',
      nextStep: 'This computer’s storage is probably full. Free some space.',
    },
    'encoder-failed': {
      lacks: 'Recording stopped early, as the browser could not encode it.',
      nextStep: 'Try a lower quality.',
    },
    'picture-lost': {
      lacks: 'Recording stopped, as the browser no longer gave a picture of what you picked.',
      nextStep: 'Record the rest as a new clip.',
    },
    'microphone-lost': {
      lacks: 'The microphone was disconnected while you recorded, so the rest of this clip lacks your voice.',
      nextStep: 'Check its connection before you record again.',
    },
    'camera-failed': { lacks: 'This clip has no camera bubble.', nextStep: detail },
    'camera-lost': {
      lacks: 'The camera stopped while you recorded, so its bubble ends early.',
      nextStep: 'Check its connection before you record again.',
    },
    'other-site': {
      lacks: 'Nothing was recorded on another site until recording was resumed.',
      nextStep: 'Click the icon on that site to record there too.',
    },
    'too-many-steps': {
      lacks: `A recording holds up to ${MAX_STEPS} steps, so this one ended there.`,
      nextStep: 'Record the rest as a new set.',
    },
    'console-overflow': { lacks: `Only the last ${logLimit} console entries were kept.` },
    'requests-overflow': { lacks: `Only the last ${logLimit} requests were kept.` },
    'log-flood': { lacks: 'The page logged too much for all of it to be kept.' },
    'steps-not-stored': { lacks: `The recording ended, because it could not be stored: ${detail}` },
    'steps-without-picture': {
      lacks: 'Some steps have no picture, because the page could not be captured then.',
    },
    sentence: { lacks: detail },
  };
  return wordings[kind];
}

/** One gap as an error message, for when it left no result at all. */
export function explainGap(gap: Gap): string {
  const { lacks, nextStep = '' } = wordingOf(gap);
  return `${lacks} ${nextStep}`.trim();
}

/** The wording of each distinct gap. Only the first that concerns a part of a page says that it is one. */
function describeGaps(gaps: readonly Gap[]): Wording[] {
  const wordings = [...new Map(gaps.map(wordingOf).map((wording) => [wording.lacks, wording])).values()];
  const first = wordings.find(({ isPartOfPage }) => isPartOfPage);
  return wordings.map((wording) =>
    wording === first ? { ...wording, lacks: `${PART_OF_PAGE} ${wording.lacks}` } : wording,
  );
}

/** What the recipient of an item is told. */
export const gapSentences = (gaps: readonly Gap[]): string[] => describeGaps(gaps).map(({ lacks }) => lacks);

/** What the owner of an item is told: each gap with its next step, unless a button beside the text takes that step. */
export const adviceOn = (gaps: readonly Gap[], { offersScrolling = false } = {}): string =>
  describeGaps(gaps)
    .flatMap(({ lacks, nextStep }) =>
      !nextStep || (offersScrolling && nextStep === SCROLL_BY_HAND) ? lacks : [lacks, nextStep],
    )
    .join(' ');

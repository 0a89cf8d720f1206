import * as v from 'valibot';

/** The ways in which a result can fall short. `describe.ts` has the words for each. */
const GAP_KINDS = [
  // A long page
  'foreign-frame',
  'pdf-viewer',
  'scripted-scrolling',
  'inner-pane',
  'unrevealed-content',
  'late-rows',
  'restricted-page',
  'stopped-by-user',
  'endless-page',
  'page-too-large',
  'page-moves',
  'page-resized',
  'page-left',
  'page-failed',
  'too-many-words',
  // A page that the user scrolled
  'scrolling-left',
  'scrolling-resized',
  'scrolling-idle',
  'too-many-frames',
  'no-scrolling',
  'missing-rows',
  'doubtful-joins',
  // An opened file
  'more-pages',
  'undecodable-sound',
  'undecodable-track',
  'video-cut-off',
  // A recorded clip
  'recording-interrupted',
  'recording-too-long',
  'recording-too-large',
  'storage-full',
  'encoder-failed',
  'picture-lost',
  'microphone-lost',
  'camera-failed',
  'camera-lost',
  // A set of steps
  'other-site',
  'too-many-steps',
  'console-overflow',
  'requests-overflow',
  'log-flood',
  'steps-not-stored',
  'steps-without-picture',
  // Earlier releases stored the gaps of steps as sentences.
  'sentence',
] as const;

/** Something that a result lacks. It is stored with the item, so that the editor and every exit can tell of it. */
export const GapSchema = v.object({
  kind: v.picklist(GAP_KINDS),
  /** A cause or a name that completes the kind's sentence, such as a codec. */
  detail: v.optional(v.string()),
  count: v.optional(v.number()),
  /** Where in a picture the gap is, in pixels from the top. */
  rows: v.optional(v.array(v.number())),
});

export type Gap = Readonly<v.InferOutput<typeof GapSchema>>;
export type GapKind = Gap['kind'];

/** The gaps that the scroller can find in a page. */
export const PAGE_GAP_KINDS = [
  'foreign-frame',
  'pdf-viewer',
  'scripted-scrolling',
  'inner-pane',
  'unrevealed-content',
] as const satisfies GapKind[];

export type PageGapKind = (typeof PAGE_GAP_KINDS)[number];

/** Adds gaps to an item. One that it has already is not added again. */
export function withGaps<T extends { readonly gaps?: readonly Gap[] }>(item: T, added: readonly Gap[]): T {
  const distinct = new Map([...(item.gaps ?? []), ...added].map((gap) => [JSON.stringify(gap), gap]));
  return distinct.size > 0 ? { ...item, gaps: [...distinct.values()] } : item;
}

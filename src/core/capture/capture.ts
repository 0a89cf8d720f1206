import type { Background } from '../backdrop/background.ts';
import { type BackgroundLayout, layOutBackground } from '../backdrop/layout.ts';
import type { Arrangement } from '../combine/arrangement.ts';
import { type Rect, rectOfSize, type Size } from '../geometry/geometry.ts';
import type { Bubble } from '../recording/bubble.ts';
import type { Click } from '../recording/clicks.ts';
import type { Shape } from '../shapes/shape.ts';
import type { Zoom } from '../zoom/zoom.ts';
import { keptSpans, type Trim, totalSeconds } from './trim.ts';

export const CAPTURE_VERSION = 1;

export type { Trim };

/** All that the user can change about a picture or a clip. */
export interface Marks {
  readonly trim?: Trim | null;
  readonly background?: Background | null;
  /** Of a clip. They do not overlap. */
  readonly zooms?: readonly Zoom[] | null;
  /** Where the camera shows on a clip that was recorded with one. */
  readonly bubble?: Bubble | null;
  readonly crop: Rect | null;
  readonly shapes: readonly Shape[];
}

export interface Source extends Size {
  /** The key of the untouched image in the store. */
  readonly id: string;
  /** Image pixels for each CSS pixel. */
  readonly scale: number;
}

export interface Origin {
  readonly title: string;
  /** Empty when the picture is not of a page. */
  readonly url: string;
  /** Set if the title is that of a recorded tab, whose text is not known. */
  readonly isRecordedTab?: boolean;
}

export interface Capture extends Marks {
  readonly version: typeof CAPTURE_VERSION;
  readonly id: string;
  readonly createdAt: number;
  /** Goes up whenever the flattened picture may have changed. */
  readonly revision: number;
  readonly source: Source;
  readonly origin: Origin;
  /** Present if the source is a video: seekable WebM or MP4, whose size is that of its first frame, upright. */
  readonly clip?: {
    readonly duration: number;
    readonly hasSound: boolean;
    /** The length of the camera's video, if one is stored beside the source. */
    readonly cameraSeconds?: number;
    /** The clicks on the recorded tab, in order, if they are known. */
    readonly clicks?: readonly Click[];
  };
  /** Set on a set of steps, whose list, log and pictures are stored beside it. It has no image or marks of its own. */
  readonly hasSteps?: true;
  /** Present if the source was combined from several pictures, which can still be rearranged. */
  readonly arrangement?: Arrangement;
}

export const newCapture = (id: string, source: Source, origin: Origin): Capture => ({
  version: CAPTURE_VERSION,
  id,
  createdAt: Date.now(),
  revision: 0,
  source,
  origin,
  crop: null,
  shapes: [],
});

export const trimOf = ({ trim, clip }: Pick<Capture, 'clip' | 'trim'>): Trim =>
  trim ?? { start: 0, end: clip?.duration ?? 0, isMuted: false };

/** How long an export of the clip lasts. */
export const keptSeconds = (capture: Capture): number =>
  totalSeconds(keptSpans(trimOf(capture))) / (trimOf(capture).speed ?? 1);

/** Whether the clip is trimmed, cut or played at another speed. */
const isRetimed = (capture: Capture): boolean =>
  (trimOf(capture).speed ?? 1) !== 1 || keptSeconds(capture) < (capture.clip?.duration ?? 0);

export function isEdited(capture: Capture): boolean {
  return (
    Boolean(capture.background) ||
    Boolean(capture.zooms?.length) ||
    Boolean(capture.clip?.cameraSeconds) ||
    capture.crop !== null ||
    capture.shapes.length > 0 ||
    isRetimed(capture) ||
    trimOf(capture).isMuted
  );
}

/** The part of the source that exports show. */
export const visibleArea = ({ crop, source }: Capture): Rect => crop ?? rectOfSize(source);

/** Undefined if the capture has no background. */
export const backgroundLayout = (capture: Capture): BackgroundLayout | undefined =>
  capture.background
    ? layOutBackground(visibleArea(capture), capture.background, capture.source.scale)
    : undefined;

/** The bounds of an export, in the source's pixels: the visible area and any background around it. */
export const exportArea = (capture: Capture): Rect =>
  backgroundLayout(capture)?.bounds ?? visibleArea(capture);

/** The capture once its flattened picture has taken the place of its source. */
export function withEditsApplied(capture: Capture, sourceId: string): Capture {
  const { width, height } = exportArea(capture);
  const source = { ...capture.source, id: sourceId, width, height };
  const clip = capture.clip && {
    duration: keptSeconds(capture),
    hasSound: capture.clip.hasSound && !trimOf(capture).isMuted,
  };
  return {
    ...capture,
    ...(clip && { clip, trim: null }),
    ...(capture.background && { background: null }),
    ...(capture.zooms && { zooms: null }),
    ...(capture.bubble && { bubble: null }),
    source,
    crop: null,
    shapes: [],
    ...(capture.arrangement && { arrangement: undefined }),
    revision: capture.revision + 1,
  };
}

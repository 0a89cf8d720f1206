import type { Background } from '../backdrop/background.ts';
import { type BackgroundLayout, layOutBackground } from '../backdrop/layout.ts';
import type { Arrangement } from '../combine/arrangement.ts';
import type { Gap } from '../gaps/gap.ts';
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
  /** Image pixels for each CSS pixel, as an opened file says or the user has chosen for measuring. */
  readonly pixelRatio?: number | null;
  readonly crop: Rect | null;
  readonly shapes: readonly Shape[];
}

export interface Source extends Size {
  /** The key of the untouched image in the store. */
  readonly id: string;
  /** Image pixels for each CSS pixel, by which marks are sized. Unless `hasScreenScale`, it is a guess from the width. */
  readonly scale: number;
}

export interface Origin {
  readonly title: string;
  /** Empty when the picture is not of a page. */
  readonly url: string;
  /** Set if the title is that of a recorded tab, whose text is not known. */
  readonly isRecordedTab?: boolean;
}

interface ItemBase {
  readonly version: typeof CAPTURE_VERSION;
  readonly id: string;
  readonly createdAt: number;
  /** Goes up whenever an export may have changed. */
  readonly revision: number;
  readonly origin: Origin;
  readonly gaps?: readonly Gap[];
}

export interface PictureCapture extends ItemBase, Marks {
  readonly kind: 'picture';
  readonly source: Source;
  /** Present if the source was combined from several pictures, which can still be rearranged. */
  readonly arrangement?: Arrangement;
}

export interface Clip extends ItemBase, Marks {
  readonly kind: 'clip';
  /** A seekable WebM or MP4 file. The size is that of its first frame, upright. */
  readonly source: Source;
  readonly clip: {
    readonly duration: number;
    readonly hasSound: boolean;
    /** The length of the camera's video, if one is stored beside the source. */
    readonly cameraSeconds?: number;
    /** The clicks on the recorded tab, in order, if they are known. */
    readonly clicks?: readonly Click[];
  };
}

/** A set of steps. Its list, log and pictures are stored beside this record. */
export interface StepSet extends ItemBase {
  readonly kind: 'steps';
}

/** An item that has a source to draw on. */
export type Capture = PictureCapture | Clip;

export type Item = Capture | StepSet;

/** The fields that relate a clip's source time to its exported time. */
export type ClipTiming = Partial<Pick<Clip, 'clip' | 'trim'>>;

export const newItem = (id: string, origin: Origin): ItemBase => ({
  version: CAPTURE_VERSION,
  id,
  createdAt: Date.now(),
  revision: 0,
  origin,
});

export const newCapture = (id: string, source: Source, origin: Origin): PictureCapture => ({
  ...newItem(id, origin),
  kind: 'picture',
  source,
  crop: null,
  shapes: [],
});

export const newClip = (id: string, source: Source, origin: Origin, clip: Clip['clip']): Clip => ({
  ...newCapture(id, source, origin),
  kind: 'clip',
  clip,
});

export const trimOf = ({ trim, clip }: ClipTiming): Trim =>
  trim ?? { start: 0, end: clip?.duration ?? 0, isMuted: false };

/** How long an export of the clip lasts. */
export const keptSeconds = (clip: Clip): number =>
  totalSeconds(keptSpans(trimOf(clip))) / (trimOf(clip).speed ?? 1);

/** Whether the clip is trimmed, cut or played at another speed. */
export const isRetimed = (clip: Clip): boolean =>
  (trimOf(clip).speed ?? 1) !== 1 || keptSeconds(clip) < clip.clip.duration;

export const isAudible = (clip: Clip): boolean => clip.clip.hasSound && !trimOf(clip).isMuted;

/** Whether Make Edits Permanent would change anything. */
export function isEdited(capture: Capture): boolean {
  if (capture.background || capture.crop || capture.shapes.length > 0) return true;
  if (capture.kind === 'picture') return false;
  return (
    Boolean(capture.zooms?.length || capture.clip.cameraSeconds) ||
    isRetimed(capture) ||
    trimOf(capture).isMuted
  );
}

export const hasScreenScale = (capture: Capture): boolean =>
  capture.kind === 'picture' && (capture.origin.url !== '' || capture.arrangement !== undefined);

/** The image pixels that Measure counts as one CSS pixel. A guess would give lengths that look true and are not. */
export const pixelRatioOf = (capture: Capture): number =>
  capture.pixelRatio ?? (hasScreenScale(capture) ? capture.source.scale : 1);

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
  const { id, origin, createdAt, revision, gaps, pixelRatio } = capture;
  const source = { ...capture.source, id: sourceId, width, height };
  const unedited =
    capture.kind === 'clip'
      ? newClip(id, source, origin, { duration: keptSeconds(capture), hasSound: isAudible(capture) })
      : newCapture(id, source, origin);
  return {
    ...unedited,
    createdAt,
    revision: revision + 1,
    ...(gaps && { gaps }),
    ...(pixelRatio && { pixelRatio }),
  };
}

import { type Rect, rectOfSize, type Size } from './geometry.ts';
import type { Shape } from './shapes/shape.ts';

export const CAPTURE_VERSION = 1;

/** All that the user can change about a picture. */
export interface Marks {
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
}

export interface Capture extends Marks {
  readonly version: typeof CAPTURE_VERSION;
  readonly id: string;
  readonly createdAt: number;
  /** Goes up whenever the flattened picture may have changed. */
  readonly revision: number;
  readonly source: Source;
  readonly origin: Origin;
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

/** The part of the source that exports show. */
export const visibleArea = ({ crop, source }: Capture): Rect => crop ?? rectOfSize(source);

/** The capture once its flattened picture has taken the place of its source. */
export function burntIn(capture: Capture, sourceId: string): Capture {
  const { width, height } = visibleArea(capture);
  const source = { ...capture.source, id: sourceId, width, height };
  return { ...capture, source, crop: null, shapes: [], revision: capture.revision + 1 };
}

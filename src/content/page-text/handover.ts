// The extractor and the selector are separate scripts, which share only the globals of our isolated world.

import type { Rect } from '../../core/geometry/geometry.ts';
import type { PageText } from '../../core/text/page-text.ts';
import type { PageTextExtraction } from './extract.ts';

/** The extraction that is under way for the frozen frame. */
export interface FrameExtraction extends Omit<PageTextExtraction, 'pageText' | 'movedAreas'> {
  /** The text in a region of the frame, which has `scale` pixels for each CSS pixel. */
  read(region: Rect, scale: number): Promise<PageText>;
}

const KEY = Symbol.for('frame-extraction');
const shared = globalThis as unknown as Record<symbol, FrameExtraction | undefined>;

export function offerExtraction(extraction: FrameExtraction): void {
  shared[KEY] = extraction;
}

export function takeExtraction(): FrameExtraction {
  const extraction = shared[KEY];
  if (!extraction) throw new Error('The page text script must be injected before the selector.');
  shared[KEY] = undefined;
  return extraction;
}

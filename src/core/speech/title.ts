import type { Item } from '../capture/capture.ts';
import type { TranscriptLine } from './transcript.ts';

/** The title of a clip that is not of a known page. */
export const UNTITLED_CLIP = 'Recording';

const TITLE_WORDS = 8;

export const isUntitledClip = ({ kind, origin }: Item): boolean =>
  kind === 'clip' && origin.title === UNTITLED_CLIP;

export function firstWords(lines: readonly TranscriptLine[]): string {
  const words = lines.slice(0, TITLE_WORDS).flatMap(({ text }) => text.split(/\s+/));
  const title = words.slice(0, TITLE_WORDS).join(' ');
  return title.replace(/[.,;:]+$/, '');
}

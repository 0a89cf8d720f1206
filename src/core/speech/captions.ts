/** Words, and when they are on screen, in seconds of the exported clip. */
export interface Cue {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export type CaptionFormat = 'vtt' | 'srt';

/** Two rows of 42 characters, which is the custom in subtitling. */
const CUE_LENGTH = 84;

/** Cuts a long line into parts of about one length. Words have no times of their own, so time goes by characters. */
function splitLine({ start, end, text }: Cue): Cue[] {
  const words = text.match(/\S+/g) ?? [];
  const length = words.join(' ').length + 1;
  const partLength = length / Math.ceil(length / CUE_LENGTH);
  const timeAt = (offset: number): number => start + ((end - start) * offset) / length;
  const cues: Cue[] = [];
  let [part, from, offset]: [string[], number, number] = [[], 0, 0];
  for (const word of words) {
    part.push(word);
    offset += word.length + 1;
    if (offset < length && offset < partLength * (cues.length + 1)) continue;
    cues.push({ start: timeAt(from), end: offset < length ? timeAt(offset) : end, text: part.join(' ') });
    [part, from] = [[], offset];
  }
  return cues;
}

/** Cues that are short enough to read, each free of line breaks. An empty line gives none. */
export const captionCues = (lines: readonly Cue[]): Cue[] => lines.flatMap(splitLine);

export const cueAt = <T extends Cue>(cues: readonly T[], seconds: number): T | undefined =>
  cues.findLast(({ start, end }) => start <= seconds && seconds < end);

const timestamp = (seconds: number): string =>
  new Date(Math.round(seconds * 1000)).toISOString().slice(11, 23);

const timing = ({ start, end }: Cue): string => `${timestamp(start)} --> ${timestamp(end)}`;

const escapeVtt = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** SRT has no escapes, so an invisible word joiner breaks up what a player would take for a tag or a timing. */
const escapeSrt = (text: string): string => text.replace(/[<{\\](?=\S)|--(?=>)/g, '$&\u2060');

/** `notes` become comments in WebVTT. SRT has none. */
export function captionFile(
  lines: readonly Cue[],
  format: CaptionFormat,
  notes: readonly string[] = [],
): string {
  const cues = captionCues(lines);
  const blocks =
    format === 'vtt'
      ? [
          'WEBVTT\n',
          ...notes.map((note) => `NOTE ${escapeVtt(note.replace(/\s+/g, ' '))}\n`),
          ...cues.map((cue) => `${timing(cue)}\n${escapeVtt(cue.text)}\n`),
        ]
      : cues.map(
          (cue, index) => `${index + 1}\n${timing(cue).replaceAll('.', ',')}\n${escapeSrt(cue.text)}\n`,
        );
  return blocks.join('\n');
}

const words = new Intl.Segmenter(undefined, { granularity: 'word' });
const graphemes = new Intl.Segmenter(undefined, { granularity: 'grapheme' });

export const graphemesOf = (text: string): string[] =>
  Array.from(graphemes.segment(text), ({ segment }) => segment);

/** Breaks a paragraph at spaces where it can, else between words as the script has them, else between graphemes. */
export function wrap(paragraph: string, room: number, measure: (text: string) => number): string[] {
  const splitters = [
    (text: string): string[] => text.split(/(?<= )/),
    (text: string): string[] => Array.from(words.segment(text), ({ segment }) => segment),
    graphemesOf,
  ];
  const fits = (text: string): boolean => measure(text.trimEnd()) <= room;
  const lines: string[] = [];
  let line = '';
  function add(piece: string, depth: number): void {
    const split = splitters[depth];
    if (fits(line + piece)) line += piece;
    else if (split && !fits(piece)) for (const part of split(piece)) add(part, depth + 1);
    else {
      if (line) lines.push(line.trimEnd());
      line = piece;
    }
  }
  add(paragraph, 0);
  return [...lines, line.trimEnd()];
}

// Matches texts that are made of known words. A regular expression with so many words takes a second to compile.

/** Given the places where a match may start, returns those where it may end. */
export type Matcher = (text: string, starts: readonly number[]) => number[];

const unique = (places: readonly number[]): number[] => [...new Set(places)];

export function oneOf(words: readonly string[]): Matcher {
  const known = new Set(words);
  const lengths = unique(words.map(({ length }) => length));
  return (text, starts) =>
    unique(
      starts.flatMap((start) =>
        lengths
          .map((length) => start + length)
          .filter((end) => end <= text.length && known.has(text.slice(start, end))),
      ),
    );
}

export const sequence =
  (...parts: Matcher[]): Matcher =>
  (text, starts) =>
    parts.reduce((places, part) => (places.length > 0 ? part(text, places) : places), [...starts]);

export const either =
  (...choices: Matcher[]): Matcher =>
  (text, starts) =>
    unique(choices.flatMap((choice) => choice(text, starts)));

/** Matches from no times to `most` times. */
export const upTo =
  (most: number, part: Matcher): Matcher =>
  (text, starts) =>
    most === 0 || starts.length === 0
      ? [...starts]
      : unique([...starts, ...upTo(most - 1, part)(text, part(text, starts))]);

export const matchesWhole = (matcher: Matcher, text: string): boolean =>
  matcher(text, [0]).includes(text.length);

// Chrome does not say which tab was picked. So before the countdown each tab that we can reach shows its number as
// a row of coloured cells, and the recorder reads the number from the picture. Capture Handle would do this only
// on secure pages, and would replace a handle that the page has set.

type Rgb = readonly [red: number, green: number, blue: number];

export const MARKER_CELLS = 16;
/** The marker is centred in the viewport. These are fractions of the viewport's width and height. */
export const MARKER_SIZE = { width: 0.2, height: 0.02 };

const ZERO: Rgb = [165, 180, 252];
const ONE: Rgb = [79, 70, 229];
/** A screen's colour profile and the conversion to video both shift colours. */
const TOLERANCE = 40;

export const markerOf = (tabId: number): number => tabId % 2 ** MARKER_CELLS;

export const markerColours = (marker: number): Rgb[] =>
  Array.from({ length: MARKER_CELLS }, (_, cell) => ((marker >> cell) & 1 ? ONE : ZERO));

/** `rgba` has one pixel for each cell. Returns undefined if they are not a marker. */
export function readMarker(rgba: ArrayLike<number>): number | undefined {
  let marker = 0;
  for (let cell = 0; cell < MARKER_CELLS; cell++) {
    const is = (colour: Rgb): boolean =>
      colour.every((part, channel) => Math.abs(part - (rgba[cell * 4 + channel] ?? 0)) <= TOLERANCE);
    if (is(ONE)) marker |= 1 << cell;
    else if (!is(ZERO)) return undefined;
  }
  return marker;
}

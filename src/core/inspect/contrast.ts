// Contrast as WCAG 2.2 defines it, in success criteria 1.4.3 and 1.4.6.
import type { Rgb } from '../shapes/colour.ts';

/** The least ratio for each level, from the strictest down. */
const LEVELS = [
  { ratio: 7, verdict: 'Passes AAA' },
  { ratio: 4.5, verdict: 'Passes AA' },
  { ratio: 3, verdict: 'AA for large text only' },
] as const;

function linear(channel: number): number {
  const value = channel / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

const relativeLuminance = ([red, green, blue]: Rgb): number =>
  0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);

export function contrastRatio(first: Rgb, second: Rgb): number {
  const [a, b] = [relativeLuminance(first) + 0.05, relativeLuminance(second) + 0.05];
  return Math.max(a, b) / Math.min(a, b);
}

export const contrastVerdict = (ratio: number): string =>
  LEVELS.find((level) => ratio >= level.ratio)?.verdict ?? 'Fails AA';

/** Rounds to hundredths, but never up to a level that the ratio falls short of. */
export function formatRatio(ratio: number): string {
  const rounded = Math.round(ratio * 100) / 100;
  const shown = contrastVerdict(rounded) === contrastVerdict(ratio) ? rounded : rounded - 0.01;
  return `${Number(shown.toFixed(2))}:1`;
}

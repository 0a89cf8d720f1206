export type Rgb = readonly [number, number, number];

export const isLight = ([red, green, blue]: Rgb): boolean => 0.299 * red + 0.587 * green + 0.114 * blue > 150;

export const mix = (from: Rgb, to: Rgb, share: number): Rgb => [
  from[0] + (to[0] - from[0]) * share,
  from[1] + (to[1] - from[1]) * share,
  from[2] + (to[2] - from[2]) * share,
];

/** Black or white, whichever reads better on a `#rrggbb` colour. */
export function inkOn(hex: string): string {
  const value = Number.parseInt(hex.slice(1, 7), 16);
  return isLight([value >> 16, (value >> 8) & 255, value & 255]) ? '#111111' : '#FFFFFF';
}

export const toHex = (colour: Rgb): string =>
  `#${colour.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`.toUpperCase();

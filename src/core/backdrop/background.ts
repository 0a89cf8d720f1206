import * as v from 'valibot';

/** Width over height. `Auto` is whatever the padding gives. */
export const RATIOS = { Auto: 0, '16:9': 16 / 9, '4:3': 4 / 3, '1:1': 1, '4:5': 4 / 5 } as const;
export const MAX_PADDING = 320;
export const MAX_RADIUS = 40;

const upTo = (most: number): v.GenericSchema<number> => v.pipe(v.number(), v.minValue(0), v.maxValue(most));

export const BackgroundSchema = v.object({
  /** None for a transparent background, one for a plain colour, and more for a diagonal gradient. */
  colours: v.pipe(v.array(v.pipe(v.string(), v.hexColor())), v.readonly()),
  padding: upTo(MAX_PADDING),
  radius: upTo(MAX_RADIUS),
  hasShadow: v.boolean(),
  frame: v.picklist(['none', 'light', 'dark']),
  showsAddress: v.boolean(),
  ratio: upTo(10),
});

/** What surrounds a picture. Lengths are in CSS pixels, so that one style looks the same at every screen scale. */
export type Background = Readonly<v.InferOutput<typeof BackgroundSchema>>;

export const DEFAULT_BACKGROUND: Background = {
  colours: ['#4F46E5', '#A855F7', '#F9A8D4'],
  padding: 64,
  radius: 12,
  hasShadow: true,
  frame: 'none',
  showsAddress: true,
  ratio: RATIOS.Auto,
};

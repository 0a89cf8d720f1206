import type { Point, Rect } from '../geometry/geometry.ts';

export const BLUR_LOOKS = ['soft', 'mosaic', 'solid'] as const;
export type BlurLook = (typeof BLUR_LOOKS)[number];

export interface Style {
  readonly colour: string;
  readonly width: number;
  readonly filled: boolean;
  readonly textSize: number;
  readonly look: BlurLook;
}

export const DEFAULT_STYLE: Style = {
  colour: '#FF0000',
  width: 4,
  filled: false,
  textSize: 20,
  look: 'soft',
};

/** The user picks sizes in CSS pixels and shapes hold image pixels, so marks look alike at any scale. */
export const scaleStyle = (style: Style, factor: number): Style => ({
  ...style,
  width: style.width * factor,
  textSize: style.textSize * factor,
});

export interface StrokePoint extends Point {
  /** From 0 to 1, only from a stylus. */
  readonly pressure?: number;
}

/** How far a followed blur is from its own points, from a second of the source until the next waypoint. */
export interface Waypoint extends Point {
  readonly seconds: number;
  /** How much more it covers on each side, where its place is in doubt. */
  readonly margin?: Point;
}

/** When a shape is on a clip, in seconds of the source. */
export interface Timing {
  readonly start: number;
  readonly end: number;
  /** In order of time. Present on a blur that follows what it covers. */
  readonly path?: readonly Waypoint[];
}

/** Every kind keeps its geometry in `points`, so moving and resizing need no code of its own. */
export interface Shape {
  readonly id: string;
  readonly kind: string;
  readonly points: readonly [StrokePoint, ...StrokePoint[]];
  readonly style: Style;
  readonly text?: string;
  /** The part of the picture that a loupe enlarges. */
  readonly target?: Rect;
  /** Image pixels for each CSS pixel, on a shape that shows its own length. */
  readonly scale?: number;
  /** The same for the length itself, where that differs from the scale at which the shape is drawn. */
  readonly pixelRatio?: number;
  /** Degrees clockwise about its centre. The points, and all that a kind computes from them, stay upright. */
  readonly rotation?: number;
  /** Absent on a shape that holds for the whole clip, and on every shape of a picture. */
  readonly timing?: Timing;
  /** A step's number on a frame that lacks some of the steps before it. Only `shapesAt` sets it. */
  readonly ordinal?: number;
}

export const lastPoint = ({ points }: Shape): StrokePoint => points.at(-1) ?? points[0];

/** What to paint, as plain data: the editor and every export hand it to the same painter. */
export type Drawing =
  | { readonly type: 'fill'; readonly path: string; readonly colour: string }
  | {
      readonly type: 'stroke';
      readonly path: string;
      readonly colour: string;
      readonly width: number;
      readonly opacity?: number;
    }
  | {
      readonly type: 'text';
      readonly text: string;
      /** The middle of the line's height, at its left end or its centre. */
      readonly at: Point;
      readonly align: 'left' | 'center';
      readonly size: number;
      readonly colour: string;
    }
  /** `area` of the redacted picture, enlarged to fill `box` and clipped to `path`. */
  | { readonly type: 'loupe'; readonly path: string; readonly box: Rect; readonly area: Rect }
  | { readonly type: 'cover'; readonly box: Rect; readonly look: BlurLook };

/** How a shape's opaque paint is used, which decides how much of it makes a word unreadable. */
export type Ink = 'fill' | 'scribble' | 'line';

export interface ShapeKind {
  /** Its toolbar button. The icon is SVG path data in a 24 × 24 box. */
  readonly tool: {
    readonly label: string;
    readonly key: string;
    readonly icon: string;
    readonly order: number;
    /** A rarer tool is listed under More Tools, and has no button of its own. */
    readonly isInMenu?: boolean;
    /** Shown beside its options, where the tool does not explain itself. */
    readonly hint?: string;
  };
  /** How it is made and resized: by two corners, two ends, a trail, one click, or typing. */
  readonly form: 'box' | 'segment' | 'trail' | 'stamp' | 'label';
  /** The parts of the style that it uses. */
  readonly options: readonly (keyof Style)[];
  /** Defaults for a kind that remembers its style apart from the others. */
  readonly ownStyle?: Partial<Style>;
  readonly canRotate?: boolean;
  /** It changes the picture under all other marks, so a click finds it last. */
  readonly isUnderlay?: boolean;
  /** Turns the box that the user dragged into the shape, within the part of the picture that is shown. */
  place?(shape: Shape, area: Rect): Shape;
  /** Where its handles go, if not around its points. */
  bounds?(shape: Shape): Rect;
  hits(shape: Shape, point: Point, tolerance: number): boolean;
  /** Absent or undefined if text stays readable through the shape. */
  ink?(shape: Shape): Ink | undefined;
  /** Where its ink lies, if `hits` is more generous than that. */
  hitsInk?(shape: Shape, point: Point, tolerance: number): boolean;
  /** `ordinal` counts from 1 among the shapes of this kind. */
  draw(shape: Shape, ordinal: number): Drawing[];
}

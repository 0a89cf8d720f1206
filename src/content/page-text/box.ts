import { intersection, type Rect } from '../../core/geometry/geometry.ts';

/** Takes a document's client coordinates to CSS pixels on the screen, through frames and pinch zoom. */
export interface View {
  readonly left: number;
  readonly top: number;
  readonly scale: number;
}

export const screenRect = (): Rect => ({ x: 0, y: 0, width: innerWidth, height: innerHeight });

export const onScreen = ({ x, y, width, height }: Rect, { left, top, scale }: View): Rect => ({
  x: x * scale + left,
  y: y * scale + top,
  width: width * scale,
  height: height * scale,
});

/** An element as it was when the page was frozen. */
export interface Box {
  readonly element: Element;
  readonly parent?: Box;
  readonly view: View;
  readonly rect: Rect;
  /** Its index among its parent's child nodes. */
  readonly childIndex: number;
  /** Its place in document order, which is known once the walk is over. */
  index: number;
  /** Worked out only for the few boxes that are on screen, and their ancestors. */
  look?: Look;
}

/** One step of a place in the painting order: a z-index, with document order to break ties. */
export type Level = readonly [z: number, box: Box];

export interface Look {
  readonly style: CSSStyleDeclaration;
  /** The part of the box that no ancestor clips. Undefined if there is none. */
  readonly shown?: Rect;
  /** Where its descendants can show, by their `position`. */
  readonly clips: Readonly<Record<'flow' | 'absolute' | 'fixed', Rect | undefined>>;
  readonly opacity: number;
  /** The page has blurred it, or clipped it to nothing. */
  readonly isObscured?: boolean;
  /** Where its own content is painted, and where its positioned descendants start from. */
  readonly layer: readonly Level[];
  readonly context: readonly Level[];
}

export const cut = (rect: Rect | undefined, clip: Rect | undefined): Rect | undefined =>
  rect && clip && intersection(rect, clip);

/** Numbers of equal length, so that a path of them sorts as text. */
export const pathStep = (index: number): string => index.toString(36).padStart(5, '0');

/** The path from the root to a box. Unlike `index`, it does not depend on what is on screen. */
export const pathOf = (box: Box): string => (box.parent ? pathOf(box.parent) + pathStep(box.childIndex) : '');

/** Remembers what `read` says of each box, because computed styles are too slow to read again for every word. */
export function oncePerBox<Value>(read: (box: Box) => Value): (box: Box) => Value {
  const known = new WeakMap<Box, Value>();
  return (box) => {
    if (!known.has(box)) known.set(box, read(box));
    return known.get(box) as Value;
  };
}

/** The nearest box that lays out lines of text. */
export const blockOf: (box: Box) => Box = oncePerBox((box) =>
  box.parent && /^(inline|contents|ruby)$/.test(box.look?.style.display ?? '') ? blockOf(box.parent) : box,
);

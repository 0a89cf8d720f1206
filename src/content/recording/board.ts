import { centre, grow, overlaps, type Point, shift } from '../../core/geometry/geometry.ts';
import { boundsOf, kindOf } from '../../core/shapes/registry.ts';
import { type Drawing, lastPoint, type Shape } from '../../core/shapes/shape.ts';
import { paintDrawing } from '../../services/render/paint-drawing.ts';
import { element } from '../surface.ts';
import { type Anchor, anchorAt } from './anchor.ts';

const ERASER_RADIUS = 10;

interface Mark {
  /** The points are in window coordinates as they were when the shape was drawn. */
  readonly shape: Shape;
  readonly drawings: readonly Drawing[];
  /** Returns how far the anchored content has moved since then, or undefined while it is out of view. */
  offset(): Point | undefined;
}

export interface Board {
  readonly canvas: HTMLCanvasElement;
  /** Shows the shape that is being drawn. Without an argument, it removes that shape. */
  preview(shape?: Shape): void;
  /** Adds the shape that is being drawn to the finished marks. */
  commit(): void;
  eraseAt(point: Point): void;
  clear(): void;
  repaint(): void;
}

const drawingsOf = (shape: Shape): Drawing[] => kindOf(shape).draw(shape, 1);

function createMark(shape: Shape, anchorFor: (point: Point) => Anchor): Mark {
  const bounds = grow(boundsOf(shape), shape.style.width);
  // An arrow is anchored to what it points at. Other shapes are anchored to what they surround.
  const anchor = anchorFor(kindOf(shape).form === 'segment' ? lastPoint(shape) : centre(bounds));
  const start = anchor.measure()?.origin;
  return {
    shape,
    drawings: drawingsOf(shape),
    offset() {
      const now = anchor.measure();
      if (!start || !now) return undefined;
      const moved = shift(now.origin, -start.x, -start.y);
      return overlaps(shift(bounds, moved.x, moved.y), now.view) ? moved : undefined;
    },
  };
}

/** The drawings on a page, on a canvas that is the size of the window. */
export function createBoard(host: Element, signal: AbortSignal): Board {
  const canvas = element('canvas', { 'aria-hidden': 'true' });
  let marks: Mark[] = [];
  let draft: Shape | undefined;
  let isPaintScheduled = false;

  function paint(): void {
    isPaintScheduled = false;
    // An empty canvas is given no pixels, so that it does not slow the page being recorded.
    const scale = marks.length > 0 || draft ? devicePixelRatio : 0;
    canvas.width = Math.round(canvas.clientWidth * scale);
    canvas.height = Math.round(canvas.clientHeight * scale);
    const context = canvas.getContext('2d');
    const paintAt = (drawings: readonly Drawing[], offset?: Point): void => {
      if (!context || !offset) return;
      context.setTransform(scale, 0, 0, scale, offset.x * scale, offset.y * scale);
      for (const drawing of drawings) if ('colour' in drawing) paintDrawing(context, drawing);
    };
    for (const mark of marks) paintAt(mark.drawings, mark.offset());
    if (draft) paintAt(drawingsOf(draft), { x: 0, y: 0 });
  }

  function update(nextMarks: Mark[], nextDraft?: Shape): void {
    [marks, draft] = [nextMarks, nextDraft];
    if (!isPaintScheduled) requestAnimationFrame(paint);
    isPaintScheduled = true;
  }

  let paintedLayout = '';
  function repaint(): void {
    if (marks.length === 0) return;
    const layout = JSON.stringify([innerWidth, innerHeight, marks.map((mark) => mark.offset())]);
    if (layout !== paintedLayout) update(marks, draft);
    paintedLayout = layout;
  }
  for (const type of ['scroll', 'resize']) addEventListener(type, repaint, { capture: true, signal });

  return {
    canvas,
    preview: (shape) => update(marks, shape),
    commit: () => draft && update([...marks, createMark(draft, (point) => anchorAt(point, host))]),
    eraseAt(point) {
      const isHit = ({ shape, offset }: Mark): boolean => {
        const moved = offset();
        return !!moved && kindOf(shape).hits(shape, shift(point, -moved.x, -moved.y), ERASER_RADIUS);
      };
      update(marks.filter((mark) => !isHit(mark)));
    },
    clear: () => update([]),
    repaint,
  };
}

import { centre, grow, overlaps, type Point, shift } from '../../core/geometry.ts';
import { boundsOf, kindOf } from '../../core/shapes/registry.ts';
import { type Drawing, lastPoint, type Shape } from '../../core/shapes/shape.ts';
import { paintDrawing } from '../../services/render/paint-drawing.ts';
import { element } from '../surface.ts';
import { type Anchor, anchorAt } from './anchor.ts';

const ERASER_REACH = 10;

interface Mark {
  /** In the window's coordinates of the moment when it was drawn. */
  readonly shape: Shape;
  readonly drawings: readonly Drawing[];
  /** How far its content has moved since. Nothing, while that is out of sight. */
  offset(): Point | undefined;
}

export interface Board {
  readonly canvas: HTMLCanvasElement;
  /** Shows the shape in progress, or none. */
  preview(shape?: Shape): void;
  /** Keeps the shape in progress. */
  settle(): void;
  eraseAt(point: Point): void;
  clear(): void;
  repaint(): void;
}

const drawingsOf = (shape: Shape): Drawing[] => kindOf(shape).draw(shape, 1);

function markOf(shape: Shape, anchorFor: (point: Point) => Anchor): Mark {
  const bounds = grow(boundsOf(shape), shape.style.width);
  // An arrow belongs to what it points at, and the others to what they surround.
  const anchor = anchorFor(kindOf(shape).form === 'segment' ? lastPoint(shape) : centre(bounds));
  const start = anchor.place()?.origin;
  return {
    shape,
    drawings: drawingsOf(shape),
    offset() {
      const now = anchor.place();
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
  let isDue = false;

  function paint(): void {
    isDue = false;
    // With nothing drawn it shrinks, so that it costs the recorded page nothing.
    const scale = marks.length > 0 || draft ? devicePixelRatio : 0;
    canvas.width = Math.round(canvas.clientWidth * scale);
    canvas.height = Math.round(canvas.clientHeight * scale);
    const context = canvas.getContext('2d');
    const put = (drawings: readonly Drawing[], offset?: Point): void => {
      if (!context || !offset) return;
      context.setTransform(scale, 0, 0, scale, offset.x * scale, offset.y * scale);
      for (const drawing of drawings) if (drawing.type !== 'cover') paintDrawing(context, drawing);
    };
    for (const mark of marks) put(mark.drawings, mark.offset());
    if (draft) put(drawingsOf(draft), { x: 0, y: 0 });
  }

  function change(nextMarks: Mark[], nextDraft?: Shape): void {
    [marks, draft] = [nextMarks, nextDraft];
    if (!isDue) requestAnimationFrame(paint);
    isDue = true;
  }

  let paintedAt = '';
  function repaint(): void {
    if (marks.length === 0) return;
    const places = JSON.stringify([innerWidth, innerHeight, marks.map((mark) => mark.offset())]);
    if (places !== paintedAt) change(marks, draft);
    paintedAt = places;
  }
  for (const type of ['scroll', 'resize']) addEventListener(type, repaint, { capture: true, signal });

  return {
    canvas,
    preview: (shape) => change(marks, shape),
    settle: () => draft && change([...marks, markOf(draft, (point) => anchorAt(point, host))]),
    eraseAt(point) {
      const isHit = ({ shape, offset }: Mark): boolean => {
        const moved = offset();
        return !!moved && kindOf(shape).hits(shape, shift(point, -moved.x, -moved.y), ERASER_REACH);
      };
      change(marks.filter((mark) => !isHit(mark)));
    },
    clear: () => change([]),
    repaint,
  };
}

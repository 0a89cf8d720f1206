import { constrainToAngle, constrainToSquare } from '../../core/geometry/constrain.ts';
import { distance, type Point } from '../../core/geometry/geometry.ts';
import { kindOf } from '../../core/shapes/registry.ts';
import { DEFAULT_STYLE, type Shape } from '../../core/shapes/shape.ts';
import type { Board } from './board.ts';

/** Lines are thicker than in the editor, because video is compressed and often watched at a small size. */
const STROKE_WIDTH = 6;
const ERASER_STEP = 8;

/** Receives each pointer move after a press. */
export type DragHandler = (point: Point, isConstrained: boolean) => void;

export interface Tool {
  readonly label: string;
  readonly icon: string;
  /** A tool without this handler lets pointer events through to the page. */
  readonly press?: (board: Board, start: Point, colour: string) => DragHandler;
}

function shapeTool(kind: string): Tool {
  const { tool, form } = kindOf({ kind });
  const constrain = form === 'box' ? constrainToSquare : constrainToAngle;
  return {
    ...tool,
    press(board, start, colour) {
      let shape: Shape = {
        id: '',
        kind,
        points: [start],
        style: { ...DEFAULT_STYLE, colour, width: STROKE_WIDTH },
      };
      if (form === 'trail') board.preview(shape);
      return (point, isConstrained) => {
        const end = isConstrained ? constrain(start, point) : point;
        shape = {
          ...shape,
          points: form === 'trail' && !isConstrained ? [...shape.points, end] : [start, end],
        };
        board.preview(shape);
      };
    },
  };
}

const eraser: Tool = {
  label: 'Eraser',
  icon: 'M20 20H8l-4-4a2 2 0 0 1 0-3l9-9a2 2 0 0 1 3 0l4 4a2 2 0 0 1 0 3l-9 9M7 10l7 7',
  press(board, start) {
    let last = start;
    board.eraseAt(start);
    return (point) => {
      // A fast drag can jump over a thin line, so the path between two pointer events is erased too.
      const steps = Math.ceil(distance(last, point) / ERASER_STEP);
      for (let step = 1; step <= steps; step++) {
        const fraction = step / steps;
        board.eraseAt({
          x: last.x + (point.x - last.x) * fraction,
          y: last.y + (point.y - last.y) * fraction,
        });
      }
      last = point;
    };
  },
};

export const USE_PAGE: Tool = { label: 'Use the Page', icon: 'M5 4l6 16 2.5-6.5L20 11z' };

export const TOOLS: readonly Tool[] = [
  USE_PAGE,
  ...['pen', 'rectangle', 'ellipse', 'arrow'].map(shapeTool),
  eraser,
];

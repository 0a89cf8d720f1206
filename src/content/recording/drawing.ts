import type { Point } from '../../core/geometry.ts';
import { DEFAULT_STYLE } from '../../core/shapes/shape.ts';
import { element } from '../surface.ts';
import { anchorAt } from './anchor.ts';
import type { Board } from './board.ts';
import { button, group, icon, showChoice } from './controls.ts';
import { type Layer, onUser } from './layer.ts';
import { type Drag, TOOLS, type Tool, USE_PAGE } from './tools.ts';

const COLOURS = { Red: DEFAULT_STYLE.colour, Yellow: '#FFD60A', Green: '#16A34A', Blue: '#1D6BFF' };
const CLEAR_ICON = 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13';

const pointOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

export interface DrawingControls {
  readonly tools: HTMLElement;
  readonly colours: HTMLElement;
  /** Says whether a tool was in use. */
  putDown(): boolean;
}

/** Lets the user draw on `board`. `onTool` hears of each tool's button that is used, and whether it draws. */
export function startDrawing(
  layer: Layer,
  board: Board,
  onTool: (control: HTMLElement, isDrawing: boolean) => void,
): DrawingControls {
  let tool = USE_PAGE;
  let colour = DEFAULT_STYLE.colour;
  let drag: Drag | undefined;

  const toolButtons = new Map(
    TOOLS.map((each) => {
      const control = button(each.label, icon(each.icon), () => {
        choose(each, colour);
        onTool(control, each !== USE_PAGE);
      });
      if (each === USE_PAGE) control.title += ' (Esc)';
      return [each, control];
    }),
  );
  const colourButtons = new Map(
    Object.entries(COLOURS).map(([name, value]) => {
      const swatch = element('span', { class: 'swatch' });
      swatch.style.background = value;
      return [value, button(name, swatch, () => choose(tool, value))];
    }),
  );
  const colours = group('Colour', ...colourButtons.values());

  function cancel(): void {
    drag = undefined;
    board.preview();
  }

  function choose(nextTool: Tool, nextColour: string): void {
    [tool, colour] = [nextTool, nextColour];
    cancel();
    showChoice(toolButtons, tool);
    showChoice(colourButtons, colour);
    colours.hidden = tool === USE_PAGE;
    board.canvas.classList.toggle('in-use', tool !== USE_PAGE);
  }
  choose(tool, colour);

  const { canvas } = board;
  onUser(canvas, 'pointerdown', (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    canvas.setPointerCapture(event.pointerId);
    drag = tool.press?.(board, pointOf(event), colour);
  });
  onUser(canvas, 'pointermove', (event) => event.isPrimary && drag?.(pointOf(event), event.shiftKey));
  onUser(canvas, 'pointerup', () => {
    drag = undefined;
    board.settle();
  });
  onUser(canvas, 'pointercancel', cancel);
  // Through the canvas the wheel reaches only the window, so a pane under it is scrolled by hand.
  const scrollPane = (event: WheelEvent): void => {
    if (event.ctrlKey) return;
    if (drag || anchorAt(pointOf(event), layer.host).scrollBy(event.deltaX, event.deltaY))
      event.preventDefault();
  };
  onUser(canvas, 'wheel', scrollPane, { passive: false });

  return {
    tools: group('Drawing', ...toolButtons.values(), button('Clear Drawings', icon(CLEAR_ICON), board.clear)),
    colours,
    putDown() {
      const wasInUse = tool !== USE_PAGE;
      choose(USE_PAGE, colour);
      return wasInUse;
    },
  };
}

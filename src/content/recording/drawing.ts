import type { Point } from '../../core/geometry/geometry.ts';
import { DEFAULT_STYLE } from '../../core/shapes/shape.ts';
import { element } from '../surface.ts';
import { anchorAt } from './anchor.ts';
import type { Board } from './board.ts';
import { button, group, icon, setPressed } from './buttons.ts';
import { type Layer, onTrustedEvent } from './layer.ts';
import { type DragHandler, TOOLS, type Tool, USE_PAGE } from './tools.ts';

const COLOURS = { Red: DEFAULT_STYLE.colour, Yellow: '#FFD60A', Green: '#16A34A', Blue: '#1D6BFF' };
const CLEAR_ICON = 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13';

const pointOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

export interface DrawingControls {
  readonly tools: HTMLElement;
  readonly colours: HTMLElement;
  /** Gives the pointer back to the page. Returns whether a drawing tool was active. */
  deselectTool(): boolean;
}

/**
 * Lets the user draw on `board`. `onToolChosen` gets the button that was clicked, and whether its tool draws.
 */
export function startDrawing(
  layer: Layer,
  board: Board,
  onToolChosen: (control: HTMLElement, isDrawing: boolean) => void,
): DrawingControls {
  let tool = USE_PAGE;
  let colour = DEFAULT_STYLE.colour;
  let drag: DragHandler | undefined;

  const toolButtons = new Map(
    TOOLS.map((candidate) => {
      const control = button(candidate.label, icon(candidate.icon), () => {
        choose(candidate, colour);
        onToolChosen(control, candidate !== USE_PAGE);
      });
      if (candidate === USE_PAGE) control.title += ' (Esc)';
      return [candidate, control];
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
    setPressed(toolButtons, tool);
    setPressed(colourButtons, colour);
    colours.hidden = tool === USE_PAGE;
    board.canvas.classList.toggle('in-use', tool !== USE_PAGE);
  }
  choose(tool, colour);

  const { canvas } = board;
  onTrustedEvent(canvas, 'pointerdown', (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    canvas.setPointerCapture(event.pointerId);
    drag = tool.press?.(board, pointOf(event), colour);
  });
  onTrustedEvent(canvas, 'pointermove', (event) => event.isPrimary && drag?.(pointOf(event), event.shiftKey));
  onTrustedEvent(canvas, 'pointerup', () => {
    drag = undefined;
    board.commit();
  });
  onTrustedEvent(canvas, 'pointercancel', cancel);
  // A wheel event on the canvas scrolls only the window, so we scroll the pane under the pointer ourselves.
  const scrollPane = (event: WheelEvent): void => {
    if (event.ctrlKey) return;
    if (drag || anchorAt(pointOf(event), layer.host).scrollBy(event.deltaX, event.deltaY))
      event.preventDefault();
  };
  onTrustedEvent(canvas, 'wheel', scrollPane, { passive: false });

  return {
    tools: group('Drawing', ...toolButtons.values(), button('Clear Drawings', icon(CLEAR_ICON), board.clear)),
    colours,
    deselectTool() {
      const wasInUse = tool !== USE_PAGE;
      choose(USE_PAGE, colour);
      return wasInUse;
    },
  };
}

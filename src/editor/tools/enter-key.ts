import { shift } from '../../core/geometry/geometry.ts';
import { SHAPE_KINDS } from '../../core/shapes/registry.ts';
import { toImage, viewCentre } from '../canvas/camera.ts';
import { addShapes } from '../document/editing.ts';
import { selectedShapes } from '../document/selection.ts';
import { activeToolName, chooseTool } from './active-tool.ts';
import { newShape, placed, sourceScale } from './style.ts';
import { TOOLS } from './tools.ts';
import { startTyping } from './typing.ts';

/** Places the active tool's mark in the middle of the view, edits the selected text, or ends cropping. */
export function handleEnterKey(): void {
  const [name, [selected]] = [activeToolName.value, selectedShapes.value];
  const form = SHAPE_KINDS.get(name)?.form;
  const middle = toImage(viewCentre());
  const enter = TOOLS.get(name)?.enter;
  if (enter) enter();
  else if (name === 'crop') chooseTool('select');
  else if (selected?.text !== undefined) startTyping(selected);
  else if (form === 'label') startTyping(newShape(name, middle));
  else if (form) {
    const [dx, dy] = [60 * sourceScale(), form === 'trail' ? 0 : 25 * sourceScale()];
    const shape =
      form === 'stamp'
        ? newShape(name, middle)
        : placed(newShape(name, shift(middle, -dx, -dy), shift(middle, dx, dy)));
    addShapes([shape]);
    chooseTool('select', [shape]);
  }
}

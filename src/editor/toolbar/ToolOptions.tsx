import { BringToFront, CopyPlus, SendToBack, Trash2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { visibleArea } from '../../core/capture/capture.ts';
import { kindOf, SHAPE_KINDS } from '../../core/shapes/registry.ts';
import { type Shape, type Style, scaleStyle } from '../../core/shapes/shape.ts';
import { Button } from '../../ui/components/Button.tsx';
import { commit } from '../document/editing.ts';
import { shownPicture } from '../document/preview.ts';
import { changingSelected, selectedShapes } from '../document/selection.ts';
import { PickerPart } from '../inspect/PickerPart.tsx';
import { activeToolName, chooseTool } from '../tools/active-tool.ts';
import { deleteSelected, duplicateSelected, reorderSelected } from '../tools/selection-actions.ts';
import { rememberStyle, sourceScale, styleFor } from '../tools/style.ts';
import { refitText } from '../tools/typing.ts';
import { StyleOptions } from './StyleOptions.tsx';

const styleInCssPixels = ({ style }: Shape): Style => scaleStyle(style, 1 / sourceScale());

function restyleSelected(changed: Partial<Style>): void {
  commit(
    changingSelected((shape) =>
      refitText({ ...shape, style: scaleStyle({ ...styleInCssPixels(shape), ...changed }, sourceScale()) }),
    ),
  );
}

function SelectionOptions(): VNode {
  const [first] = selectedShapes.value;
  if (!first) return <span class="muted">Click a mark, or drag around several, to move or change them.</span>;
  const options = new Set(selectedShapes.value.flatMap((shape) => kindOf(shape).options));
  return (
    <>
      <StyleOptions options={options} style={styleInCssPixels(first)} onChange={restyleSelected} />
      <div class="toolbar-group">
        <Button
          label="Bring to Front"
          icon={BringToFront}
          iconOnly
          variant="quiet"
          shortcut="Ctrl+]"
          onClick={() => reorderSelected('front')}
        />
        <Button
          label="Send to Back"
          icon={SendToBack}
          iconOnly
          variant="quiet"
          shortcut="Ctrl+["
          onClick={() => reorderSelected('back')}
        />
        <Button
          label="Duplicate"
          icon={CopyPlus}
          iconOnly
          variant="quiet"
          shortcut="Ctrl+D"
          onClick={duplicateSelected}
        />
        <Button
          label="Delete"
          icon={Trash2}
          iconOnly
          variant="quiet"
          shortcut="Delete"
          onClick={deleteSelected}
        />
      </div>
    </>
  );
}

function CropOptions(): VNode {
  const capture = shownPicture.value?.capture;
  const area = capture && visibleArea(capture);
  return (
    <>
      <span class="muted">Drag over the part to keep. {area && `${area.width} × ${area.height}`}</span>
      <div class="toolbar-group">
        <Button
          label="Reset"
          variant="quiet"
          disabled={!capture?.crop}
          onClick={() => commit(() => ({ crop: null }))}
        />
        <Button label="Done" shortcut="Enter" onClick={() => chooseTool('select')} />
      </div>
    </>
  );
}

/** Shows only the options that apply to the active tool or to the selected marks. */
export function ToolOptions(): VNode {
  const name = activeToolName.value;
  if (name === 'picker') return <PickerPart name="PickerOptions" />;
  const kind = SHAPE_KINDS.get(name);
  if (!kind) return name === 'crop' ? <CropOptions /> : <SelectionOptions />;
  return (
    <>
      {' '}
      <StyleOptions
        options={new Set(kind.options)}
        style={styleFor(name)}
        onChange={(changed) => rememberStyle(name, changed)}
      />
      <PickerPart name="MeasureScale" />
      {kind.tool.hint && <span class="muted">{kind.tool.hint}</span>}
    </>
  );
}

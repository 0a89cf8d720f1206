import type { VNode } from 'preact';
import { rectAround } from '../../core/geometry/geometry.ts';
import { inkOn } from '../../core/shapes/colour.ts';
import { shownCorner } from '../../core/shapes/frame.ts';
import { LINE_HEIGHT, PADDING } from '../../core/shapes/text.ts';
import { markFont } from '../../services/render/paint-drawing.ts';
import { editedText, finishTyping, setTypedText } from '../tools/typing.ts';
import { toView, viewScale } from './camera.ts';

function focusAtEnd(field: HTMLTextAreaElement | null): void {
  field?.focus({ preventScroll: true });
  field?.setSelectionRange(field.value.length, field.value.length);
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.isComposing) return;
  if (event.key === 'Escape' || (event.key === 'Enter' && (event.ctrlKey || event.metaKey))) finishTyping();
}

/**
 * A transparent text area over the text mark being edited. The canvas paints the letters, and this provides
 * the caret, the selection and IME input.
 */
export function TextField(): VNode | null {
  const shape = editedText.value;
  if (!shape) return null;
  const { colour, filled, textSize } = shape.style;
  const box = rectAround(shape.points);
  const { left, top } = toView(shownCorner(shape));
  return (
    <textarea
      key={shape.id}
      ref={focusAtEnd}
      class="text-field"
      aria-label="Label"
      wrap="off"
      spellcheck={false}
      value={shape.text}
      style={{
        font: markFont(textSize),
        lineHeight: `${LINE_HEIGHT}`,
        padding: `${PADDING * textSize}px`,
        // The field is one letter wider than the text, so that it never scrolls.
        width: `${box.width + textSize}px`,
        height: `${box.height}px`,
        caretColor: filled && shape.text?.trim() ? inkOn(colour) : colour,
        transform: `translate(${left}px, ${top}px) rotate(${shape.rotation ?? 0}deg) scale(${viewScale.value})`,
      }}
      onInput={({ currentTarget }) => setTypedText(currentTarget.value)}
      onKeyDown={onKeyDown}
      onBlur={finishTyping}
    />
  );
}

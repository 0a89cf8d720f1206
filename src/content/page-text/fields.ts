import { clamp, type Rect, right } from '../../core/geometry/geometry.ts';
import { element } from '../surface.ts';
import type { Box } from './box.ts';
import { measureTextRuns, type TextRun } from './text-runs.ts';

const TEXT_INPUT_TYPES = /^(text|search|email|url|tel|number|submit|button|reset)$/;
/** Every style that moves a letter. `-webkit-locale` is the language, which decides what font a generic family means. */
const COPIED_STYLES =
  `-webkit-locale font-family font-size font-size-adjust font-weight font-style font-stretch font-variant font-kerning
  font-feature-settings font-variation-settings font-optical-sizing font-synthesis line-height letter-spacing
  word-spacing word-break line-break overflow-wrap hyphens tab-size text-align text-align-last text-indent
  text-transform text-rendering text-wrap-style text-autospace text-spacing-trim text-orientation direction
  unicode-bidi writing-mode padding`.split(/\s+/);
/** Chrome draws a button of its own in these fields, unless the page hides it. No script can tell which. */
const WITH_BUTTON = 'select, input:is([type=search], [type=number], [type=date], [list])';
/** In CSS pixels, at a font size of 16 px or less. */
const [BUTTON_WIDTH, SELECT_PADDING, DATE_PADDING] = [24, 4, 12];
const DATE_FORMAT = { year: 'numeric', month: '2-digit', day: '2-digit', timeZone: 'UTC' } as const;

/** What a form field shows. Never a password. */
function shownValue(field: Element): string {
  // Only the options of a list box are on the page. A drop-down shows its choice.
  if (field.localName === 'option') return (field as HTMLOptionElement).label;
  if (field.localName === 'select') {
    const { multiple, size, selectedOptions } = field as HTMLSelectElement;
    return size > 1 || (multiple && size === 0) ? '' : (selectedOptions[0]?.label ?? '');
  }
  if (field.localName !== 'input' && field.localName !== 'textarea') return '';
  const { type, value, placeholder, valueAsDate } = field as HTMLInputElement;
  if (type === 'date') return valueAsDate?.toLocaleDateString(undefined, DATE_FORMAT) ?? '';
  return field.localName === 'textarea' || TEXT_INPUT_TYPES.test(type) ? value || placeholder : '';
}

/**
 * How much further left and right a field's text may stand than it does in the copy, which lacks Chrome's button and
 * inner padding. It is kept small, because a filled shape hides a word only by covering enough of its box.
 */
function slackOf(field: Element, { textAlign, direction, fontSize }: CSSStyleDeclaration): [number, number] {
  if (!field.matches(WITH_BUTTON)) return [0, 0];
  const growth = Math.max(1, Number.parseFloat(fontSize) / 16);
  const isRtl = direction === 'rtl';
  const isAtEnd = textAlign === 'end' || textAlign === (isRtl ? 'left' : 'right');
  const alignment = isAtEnd ? 1 : textAlign.includes('center') ? 0.5 : 0;
  const padding = field.matches('select') ? SELECT_PADDING : field.matches('[type=date]') ? DATE_PADDING : 0;
  const before = growth * alignment * (padding + BUTTON_WIDTH);
  const after = growth * (1 - alignment) * padding;
  return isRtl ? [after, before] : [before, after];
}

/** A field's text cannot be measured, so it is laid out again in an unseen copy of the field. */
export function* fieldTextRuns(box: Box, style: CSSStyleDeclaration, clip: Rect): Generator<void, TextRun[]> {
  const field = box.element as HTMLElement;
  const value = shownValue(field);
  if (!value) return [];
  const text = new Text(value);
  const [host, copy] = [element('div'), element('div', {}, text)];
  const isArea = field.localName === 'textarea';
  host.style.cssText = 'all: initial !important; position: fixed !important; visibility: hidden !important';
  copy.style.cssText = `position: fixed; box-sizing: border-box; overflow: hidden;
    width: ${field.clientWidth}px; height: ${field.clientHeight}px;
    white-space: ${isArea ? style.whiteSpace : 'pre'}; align-content: ${isArea ? 'start' : 'unsafe center'}`;
  for (const name of COPIED_STYLES) copy.style.setProperty(name, style.getPropertyValue(name));
  host.attachShadow({ mode: 'closed' }).append(copy);
  field.ownerDocument.documentElement.prepend(host);
  try {
    const copied = copy.getBoundingClientRect();
    const magnified = box.rect.width / field.offsetWidth;
    const scale = (magnified * field.clientWidth) / copied.width;
    const left = box.rect.x + (field.clientLeft - field.scrollLeft) * magnified - copied.x * scale;
    const top = box.rect.y + (field.clientTop - field.scrollTop) * magnified - copied.y * scale;
    const runs = yield* measureTextRuns(text, box, { left, top, scale }, clip);
    const [toLeft, toRight] = slackOf(field, style);
    // The slack ends at the clip, or a value that just fits would count as cut off.
    function widen(rect: Rect): Rect {
      const start = rect.x - clamp(rect.x - clip.x, 0, toLeft * magnified);
      const end = right(rect) + clamp(right(clip) - right(rect), 0, toRight * magnified);
      return { ...rect, x: start, width: end - start };
    }
    return runs.map((run) => (run.rect ? { ...run, rect: widen(run.rect) } : run));
  } finally {
    host.remove();
  }
}

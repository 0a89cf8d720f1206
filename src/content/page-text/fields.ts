import type { Rect } from '../../core/geometry/geometry.ts';
import { element } from '../surface.ts';
import type { Box } from './box.ts';
import { measureTextRuns, type TextRun } from './text-runs.ts';

const TEXT_INPUT_TYPES = /^(text|search|email|url|tel|number|submit|button|reset)$/;
const COPIED_STYLES =
  `font-family font-size font-weight font-style font-stretch font-variant font-feature-settings line-height
  letter-spacing word-spacing word-break overflow-wrap tab-size text-align text-indent text-transform text-rendering
  direction padding`.split(/\s+/);

/** What a form field shows. Never a password. */
function shownValue(field: Element): string {
  // Only the options of a list box are on the page. A drop-down shows its choice.
  if (field.localName === 'option') return (field as HTMLOptionElement).label;
  if (field.localName === 'select') {
    const { multiple, size, selectedOptions } = field as HTMLSelectElement;
    return size > 1 || (multiple && size === 0) ? '' : (selectedOptions[0]?.label ?? '');
  }
  if (field.localName !== 'input' && field.localName !== 'textarea') return '';
  const { type, value, placeholder } = field as HTMLInputElement;
  return field.localName === 'textarea' || TEXT_INPUT_TYPES.test(type) ? value || placeholder : '';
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
    return yield* measureTextRuns(text, box, { left, top, scale }, clip);
  } finally {
    host.remove();
  }
}

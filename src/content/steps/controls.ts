import { shownText } from './accessibility.ts';
import { isTag, parentOf } from './page-tree.ts';

const WIDGET_ROLES =
  'button link checkbox radio switch tab option menuitem menuitemcheckbox menuitemradio treeitem combobox';
const CONTROLS = `a[href], button, input, select, textarea, summary, label, ${WIDGET_ROLES.replace(/\w+/g, '[role=$&]').replaceAll(' ', ',')}`;
const EDITING_SHORTCUT = /^([acvxyz]|Arrow\w+|Backspace|Delete|Home|End)$/i;

export const isCheckable = (element: Element): element is HTMLInputElement =>
  isTag(element, 'input') && /^(checkbox|radio)$/.test(element.type);

export const isMultiline = (element: Element): boolean =>
  isTag(element, 'textarea') || (element as HTMLElement).isContentEditable;

export const takesText = (element: Element): boolean =>
  isTag(element, 'input')
    ? !/^(checkbox|radio|file|submit|button|reset|image)$/.test(element.type)
    : isMultiline(element);

/** Two quick clicks on such a control are two clicks, as on a counter's plus button. */
export const isRepeatable = (element: Element): boolean =>
  element.matches('a[href], button, input, textarea, summary, [role=button]');

export const textIn = (field: Element): string =>
  field.matches('input, textarea') ? (field as HTMLInputElement).value : shownText(field).replace(/\n$/, '');

/** The control that the user meant, since a press lands on whatever icon or word is inside it. */
export function controlAt(event: Event, pressed: Element): Element {
  const path = (event.composedPath() as Element[]).filter((node) => node.nodeType === Node.ELEMENT_NODE);
  if ((pressed as HTMLElement).isContentEditable) {
    return path.findLast((element) => (element as HTMLElement).isContentEditable) ?? pressed;
  }
  const control = path.find((element) => element.matches(CONTROLS));
  if (control) return control;
  const drawing = pressed.closest('svg');
  const isIcon = drawing && drawing.getBoundingClientRect().width < 50;
  return (isIcon && parentOf(drawing)) || pressed;
}

/** The key as Playwright names it, if pressing it is a step. Keys that edit, or that end in a click, are not. */
export function commandKey(event: KeyboardEvent, focused: Element): string | undefined {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (!key || event.isComposing || /^(Control|Meta|Alt|AltGraph|Shift|Tab)$/.test(key)) return undefined;
  const modifiers = [ctrlKey && 'Control', metaKey && 'Meta', altKey && 'Alt', shiftKey && 'Shift'];
  const name = [...modifiers.filter(Boolean), key === ' ' ? 'Space' : key].join('+');
  // Windows reports AltGr as Control with Alt.
  if ((ctrlKey && !altKey) || metaKey) return EDITING_SHORTCUT.test(key) ? undefined : name;
  if (key === 'Escape') return name;
  if (isTag(focused, 'select')) return undefined;
  if (takesText(focused)) {
    const choosesSuggestion = /^Arrow(Up|Down)$/.test(key) && focused.matches('[role=combobox]');
    return key === 'Enter' || choosesSuggestion ? name : undefined;
  }
  if (isCheckable(focused)) return key === 'Enter' ? name : undefined;
  if (key.startsWith('Arrow')) return focused.hasAttribute('role') ? name : undefined;
  if (focused.matches('a[href], button, input, summary, body')) return undefined;
  return key === 'Enter' || key === ' ' ? name : undefined;
}

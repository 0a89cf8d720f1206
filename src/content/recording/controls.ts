import { element } from '../surface.ts';
import { onUser } from './layer.ts';

const SVG = 'http://www.w3.org/2000/svg';

/** `path` is SVG path data in a 24 × 24 box. */
export function icon(path: string): SVGElement {
  const [picture, line] = [document.createElementNS(SVG, 'svg'), document.createElementNS(SVG, 'path')];
  picture.setAttribute('viewBox', '0 0 24 24');
  picture.ariaHidden = 'true';
  line.setAttribute('d', path);
  picture.append(line);
  return picture;
}

export function relabel(control: HTMLElement, label: string, ...content: (Node | string)[]): void {
  control.ariaLabel = label;
  control.title = label;
  control.replaceChildren(...content);
}

export function button(label: string, content: Node, act?: () => void): HTMLButtonElement {
  const made = element('button', { type: 'button' });
  relabel(made, label, content);
  if (act) onUser(made, 'click', act);
  return made;
}

export const group = (label: string, ...controls: HTMLElement[]): HTMLElement =>
  element('div', { role: 'group', 'aria-label': label }, ...controls);

/** Marks `chosen` alone as pressed. */
export function showChoice<Value>(buttons: ReadonlyMap<Value, HTMLElement>, chosen: Value): void {
  for (const [value, control] of buttons) control.ariaPressed = String(value === chosen);
}

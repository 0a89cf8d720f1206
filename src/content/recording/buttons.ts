import { element } from '../surface.ts';
import { onTrustedEvent } from './layer.ts';

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

/** `path` is SVG path data in a 24 × 24 box. */
export function icon(path: string): SVGElement {
  const [svg, pathElement] = [
    document.createElementNS(SVG_NAMESPACE, 'svg'),
    document.createElementNS(SVG_NAMESPACE, 'path'),
  ];
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.ariaHidden = 'true';
  pathElement.setAttribute('d', path);
  svg.append(pathElement);
  return svg;
}

export function relabel(control: HTMLElement, label: string, ...content: (Node | string)[]): void {
  control.ariaLabel = label;
  control.title = label;
  control.replaceChildren(...content);
}

export function button(label: string, content: Node, onClick?: () => void): HTMLButtonElement {
  const control = element('button', { type: 'button' });
  relabel(control, label, content);
  if (onClick) onTrustedEvent(control, 'click', onClick);
  return control;
}

export const group = (label: string, ...controls: HTMLElement[]): HTMLElement =>
  element('div', { role: 'group', 'aria-label': label }, ...controls);

/** Marks `chosen` alone as pressed. */
export function setPressed<Value>(buttons: ReadonlyMap<Value, HTMLElement>, chosen: Value): void {
  for (const [value, control] of buttons) control.ariaPressed = String(value === chosen);
}

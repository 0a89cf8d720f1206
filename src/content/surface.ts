import type { BandedSurface } from '../services/messages/surfaces.ts';
import { watchForOrphaning } from './lifetime.ts';
import { registerSurface } from './surface-registry.ts';

const HTML = 'http://www.w3.org/1999/xhtml';
const SVG = 'http://www.w3.org/2000/svg';

/** Makes an HTML element, in XML and SVG documents too. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElementNS(HTML, tag) as HTMLElementTagNameMap[Tag];
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** A constructed sheet passes any content security policy. */
export function styleSheetFor(view: typeof globalThis, css: string): CSSStyleSheet {
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

/** A place for our UI that the page's styles and scripts cannot reach. It is in no shot, and goes when `signal` aborts. */
export function createSurface(css: string, signal: AbortSignal, name?: BandedSurface): ShadowRoot {
  const host = element('div');
  const root = host.attachShadow({ mode: 'closed' });
  // `!important` on `:host` outranks the page's own.
  const sheet = styleSheetFor(
    window,
    `:host { all: initial !important; direction: ltr !important; position: fixed !important }
    :host::before, :host::after { content: none !important } ${css}`,
  );
  root.adoptedStyleSheets = [sheet];
  registerSurface(root, signal, name);

  // SVG shows HTML only inside a foreignObject.
  const isSvg = document.documentElement.namespaceURI === SVG;
  const outermost = isSvg ? document.createElementNS(SVG, 'foreignObject') : host;
  if (isSvg) outermost.append(host);
  document.documentElement.append(outermost);
  signal.addEventListener('abort', () => outermost.remove());
  watchForOrphaning(signal);
  sheet.insertRule(`:host { zoom: ${1 / host.currentCSSZoom} !important }`, sheet.cssRules.length);
  return root;
}

/** Paints only the last value given in each frame, and nothing once `stopped` is aborted. */
export function oncePerFrame<Value>(
  paint: (value?: Value) => void,
  stopped: AbortSignal,
): (value?: Value) => void {
  let request = 0;
  return (value) => {
    cancelAnimationFrame(request);
    request = requestAnimationFrame(() => stopped.aborted || paint(value));
  };
}

import { createSurface, element } from '../surface.ts';
import css from './recording.css?inline';

/** A page's handlers should not take a use of the bar for a click outside their menu, or for a shortcut. */
const KEPT_FROM_PAGE = 'pointerdown pointerup mousedown mouseup click dblclick keydown keyup'.split(' ');

export interface Layer {
  /** Covers the window, but takes no input itself. */
  readonly node: HTMLElement;
  /** What the page sees of it. */
  readonly host: Element;
  /** Puts it back on top, if the page has removed it or has opened a dialog or gone fullscreen since. */
  stayOnTop(): void;
}

/** Scripts in the page can make up events, so only the user's own are passed on. */
export function onUser<Type extends keyof WindowEventMap>(
  target: EventTarget,
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
  options?: AddEventListenerOptions,
): void {
  target.addEventListener(type, (event) => event.isTrusted && listener(event as never), options);
}

export function openLayer(signal: AbortSignal): Layer {
  const root = createSurface(css, signal);
  const { host } = root;
  const home = host.parentElement;
  const node = element('div', { class: 'layer', popover: 'manual' });
  root.append(node);
  for (const type of KEPT_FROM_PAGE) node.addEventListener(type, (event) => event.stopPropagation());
  signal.addEventListener('abort', () => host.remove());

  let covered: Element | undefined;
  function stayOnTop(): void {
    const modal =
      document.activeElement?.closest(':modal') ?? [...document.querySelectorAll(':modal')].at(-1);
    if (modal === covered && node.matches(':popover-open')) return;
    covered = modal;
    // All that is outside a modal element is inert, so we move in, if it is one that shows its children.
    const canHold = modal && !modal.matches('video, iframe, canvas, img');
    (canHold ? modal : home?.isConnected ? home : document.documentElement).append(host);
    node.showPopover();
  }
  stayOnTop();
  return { node, host, stayOnTop };
}

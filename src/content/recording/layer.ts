import { createSurface, element } from '../surface.ts';
import css from './recording.css?inline';

/** These events stop at the bar, so that the page does not treat them as an outside click or a shortcut. */
const STOPPED_EVENTS = 'pointerdown pointerup mousedown mouseup click dblclick keydown keyup'.split(' ');

export interface Layer {
  /** This element covers the window, but takes no input itself. */
  readonly node: HTMLElement;
  /** The shadow host, which is the only element of ours that the page can see. */
  readonly host: Element;
  /** Moves the layer back on top if the page has removed it, opened a dialog or gone fullscreen. */
  stayOnTop(): void;
}

/** Adds a listener that ignores synthetic events, because any script in the page can dispatch those. */
export function onTrustedEvent<Type extends keyof WindowEventMap>(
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
  const originalParent = host.parentElement;
  const node = element('div', { class: 'layer', popover: 'manual' });
  root.append(node);
  for (const type of STOPPED_EVENTS) node.addEventListener(type, (event) => event.stopPropagation());
  signal.addEventListener('abort', () => host.remove());

  let lastModal: Element | undefined;
  function stayOnTop(): void {
    const modal =
      document.activeElement?.closest(':modal') ?? [...document.querySelectorAll(':modal')].at(-1);
    if (modal === lastModal && node.matches(':popover-open')) return;
    lastModal = modal;
    // Everything outside a modal element is inert, so the layer moves into it if it renders its children.
    const canHostChildren = modal && !modal.matches('video, iframe, canvas, img');
    (canHostChildren
      ? modal
      : originalParent?.isConnected
        ? originalParent
        : document.documentElement
    ).append(host);
    node.showPopover();
  }
  stayOnTop();
  return { node, host, stayOnTop };
}

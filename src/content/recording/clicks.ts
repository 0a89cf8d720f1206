import { report } from '../connect.ts';
import { element } from '../surface.ts';
import { button, icon } from './buttons.ts';
import { type Layer, onTrustedEvent } from './layer.ts';

const ICON = 'M10 10l4 11 2-5 5-2zM8 2.5l.7 2.7M2.5 8l2.7.7M14 4l-2 2M6 12l-2 2';

/** A toggle that puts a fading ring at each click on the page. */
export function clickHighlighter(
  layer: Layer,
  signal: AbortSignal,
  isOn: boolean | undefined,
  onToggled: (isOn: boolean) => void,
): HTMLElement {
  const toggle = button('Highlight Clicks', icon(ICON), () => {
    toggle.ariaPressed = String(toggle.ariaPressed !== 'true');
    onToggled(toggle.ariaPressed === 'true');
  });
  toggle.ariaPressed = String(isOn ?? false);

  function highlight({ target, clientX, clientY }: PointerEvent): void {
    if (toggle.ariaPressed !== 'true' || target === layer.host) return;
    const ring = element('div', { class: 'click' });
    ring.style.translate = `${clientX}px ${clientY}px`;
    ring.addEventListener('animationend', () => ring.remove());
    layer.node.append(ring);
  }
  onTrustedEvent(window, 'pointerdown', highlight, { capture: true, passive: true, signal });
  return toggle;
}

/** Tells the service worker when and where the page is clicked. It keeps only the clicks on the recorded tab. */
export function reportClicks(layer: Layer, signal: AbortSignal): void {
  function send({ target, x, y }: PointerEvent): void {
    if (target === layer.host) return;
    const viewport = { width: innerWidth, height: innerHeight };
    // A lost report costs one highlight. Sent again, it could show the click twice.
    report('recordingClicked', { x, y, viewport, at: Date.now() }).catch(() => undefined);
  }
  onTrustedEvent(window, 'pointerdown', send, { capture: true, passive: true, signal });
}

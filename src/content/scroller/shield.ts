import { centre, type Rect } from '../../core/geometry/geometry.ts';
import { takeEarlyEscape } from '../early-escape.ts';
import { createSurface, element } from '../surface.ts';

/** The top of the port, in CSS pixels, that shots after the first repeat and do not use. Progress shows there. */
export const PROGRESS_BAND = 28;

const CSS = `
  .shield { inset: 0; width: auto; height: auto; margin: 0; padding: 0; border: 0; outline: 0; overflow: hidden;
    background: none; cursor: progress }
  .progress { position: absolute; margin-top: 3px; padding: 0 12px; border-radius: 11px; translate: -50%;
    font: 500 12px / 22px system-ui, sans-serif; font-variant-numeric: tabular-nums; white-space: nowrap; color: #fff;
    background: linear-gradient(to right, #4f46e5 var(--done), #1b1e27 0) }`;

const INPUT = 'wheel touchstart touchmove pointerdown mousedown click auxclick keydown keyup'.split(' ');

export interface Shield {
  readonly root: ShadowRoot;
  wasEscaped(): boolean;
  showProgress(percent: number, port: Rect): void;
  hideProgress(): void;
}

/** An unseen cover that keeps the wheel, keys and hover from the page, and listens for Escape. */
export function raiseShield(signal: AbortSignal): Shield {
  const progress = element('div', { class: 'progress', role: 'status', hidden: '' });
  const shield = element('div', { class: 'shield', popover: 'manual', tabindex: '-1' }, progress);
  const root = createSurface(CSS, signal, 'full-page-progress');
  root.append(shield);
  shield.showPopover();

  // Keys pressed in a frame would not reach us.
  const focused = document.activeElement;
  if (focused instanceof HTMLIFrameElement) {
    shield.focus({ preventScroll: true });
    signal.addEventListener('abort', () => focused.focus({ preventScroll: true }));
  }

  let wasEscaped = takeEarlyEscape();
  function swallow(event: Event): void {
    if (!event.isTrusted) return;
    event.stopImmediatePropagation();
    if (event.cancelable) event.preventDefault();
    wasEscaped ||= event.type === 'keydown' && (event as KeyboardEvent).key === 'Escape';
  }
  for (const type of INPUT) addEventListener(type, swallow, { capture: true, passive: false, signal });

  return {
    root,
    wasEscaped: () => wasEscaped,
    showProgress(percent, port) {
      const [left, top] = [centre(port).x / devicePixelRatio, port.y / devicePixelRatio];
      progress.style.cssText = `left: ${left}px; top: ${top}px; --done: ${percent}%`;
      progress.textContent = `Capturing the full page: ${percent}% · Esc stops`;
      progress.hidden = false;
    },
    hideProgress() {
      progress.hidden = true;
    },
  };
}

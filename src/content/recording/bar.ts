import type { RecordingState } from '../../core/recording.ts';
import { element } from '../surface.ts';
import { createBoard } from './board.ts';
import { clickHighlighter } from './clicks.ts';
import { createCountdown } from './countdown.ts';
import { startDrawing } from './drawing.ts';
import { gripFor } from './grip.ts';
import { onUser, openLayer } from './layer.ts';
import { createTransport } from './transport.ts';

const TICK_MS = 200;

export interface Bar {
  show(state: RecordingState): void;
  focus(): void;
  stepAside(): void;
  close(): void;
}

export function openBar(first: RecordingState, retired: AbortSignal, onGone: () => void): Bar {
  const closer = new AbortController();
  const signal = AbortSignal.any([closer.signal, retired]);
  const close = (): void => closer.abort();
  const layer = openLayer(signal);
  const board = createBoard(layer.host, signal);
  const node = element('div', { class: 'bar', role: 'region', 'aria-label': 'Screenshot Capture Pro' });
  const transport = createTransport(gripFor(node));
  const countdown = createCountdown();

  // The page keeps the focus while the bar is clicked. Only a drawing tool takes it, so that Escape is
  // heard even if it was in a frame.
  let focusedBefore: Element | null = null;
  const hasFocus = (): boolean => node.matches(':focus-within');
  function takeFocus(control: Pick<HTMLElement, 'focus'>): void {
    if (!hasFocus()) focusedBefore = document.activeElement;
    control.focus();
  }
  function returnFocus(): void {
    if (!hasFocus()) return;
    node.querySelector<HTMLElement>(':focus')?.blur();
    if (focusedBefore instanceof HTMLElement) focusedBefore.focus({ preventScroll: true });
  }
  onUser(layer.node, 'mousedown', (event) => event.preventDefault());

  const drawing = startDrawing(layer, board, (control, isDrawing) =>
    isDrawing ? takeFocus(control) : returnFocus(),
  );
  drawing.tools.append(clickHighlighter(layer, signal));
  node.append(transport.node, drawing.tools, drawing.colours, transport.notice);
  layer.node.append(board.canvas, countdown.node, node);

  function backToPage(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !(drawing.putDown() || hasFocus())) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    returnFocus();
  }
  onUser(window, 'keydown', backToPage, { capture: true, signal });
  // Otherwise Back could bring the bar of a recording that has ended.
  onUser(window, 'pagehide', close, { signal });

  let state = first;
  function tick(): void {
    // The id goes when the extension is reloaded or removed, which sends no event.
    if (!chrome.runtime?.id) close();
    if (signal.aborted) return;
    layer.stayOnTop();
    board.repaint();
    transport.show(state);
    countdown.show(state);
  }
  const ticking = setInterval(tick, TICK_MS);
  signal.addEventListener('abort', () => {
    clearInterval(ticking);
    onGone();
  });

  return {
    show(next) {
      state = next;
      layer.node.classList.remove('aside');
      tick();
    },
    focus: () => takeFocus(transport),
    stepAside: () => layer.node.classList.add('aside'),
    close,
  };
}

import type { BarLayout, RecordingState } from '../../core/recording/recording.ts';
import { AutoHide } from '../auto-hide.ts';
import { report } from '../connect.ts';
import { element } from '../surface.ts';
import { createBoard } from './board.ts';
import { clickHighlighter, reportClicks } from './clicks.ts';
import { createCountdown } from './countdown.ts';
import { createDragHandle } from './drag-handle.ts';
import { startDrawing } from './drawing.ts';
import { onTrustedEvent, openLayer } from './layer.ts';
import { createRecorderControls } from './recorder-controls.ts';

const TICK_MS = 200;

export interface Bar {
  show(state: RecordingState): void;
  focus(): void;
  close(): void;
}

/** If the report is lost, the bar is only back at its old place on the next page. */
const keepLayout = (changed: BarLayout): void =>
  void report('recordingBarChanged', changed).catch(() => undefined);

export function openBar(
  initialState: RecordingState,
  layout: BarLayout,
  superseded: AbortSignal,
  onClosed: () => void,
): Bar {
  const closeController = new AbortController();
  const signal = AbortSignal.any([closeController.signal, superseded]);
  const close = (): void => closeController.abort();
  const layer = openLayer(signal);
  const board = createBoard(layer.host, signal);
  const node = element('div', { class: 'bar', role: 'region', 'aria-label': 'Screenshot Capture Pro' });
  const recorderControls = createRecorderControls(
    createDragHandle(node, layout.corner, (corner) => keepLayout({ corner })),
  );
  const countdown = createCountdown(node);
  const autoHide = new AutoHide<'paused' | 'notice'>(node);
  autoHide.start(signal);
  reportClicks(layer, signal);

  // Clicking the bar leaves the focus in the page. Only a drawing tool takes the focus, so that we receive
  // Escape even if the focus was in an iframe.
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
  onTrustedEvent(layer.node, 'mousedown', (event) => event.preventDefault());

  const drawing = startDrawing(layer, board, (control, isDrawing) =>
    isDrawing ? takeFocus(control) : returnFocus(),
  );
  drawing.tools.append(
    clickHighlighter(layer, signal, layout.highlightsClicks, (highlightsClicks) =>
      keepLayout({ highlightsClicks }),
    ),
  );
  node.append(recorderControls.node, drawing.tools, drawing.colours, recorderControls.notice);
  layer.node.append(board.canvas, countdown.node, node);

  function onEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !(drawing.deselectTool() || hasFocus())) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    returnFocus();
  }
  onTrustedEvent(window, 'keydown', onEscape, { capture: true, signal });
  // Without this, the back/forward cache could restore the bar of a recording that has ended.
  onTrustedEvent(window, 'pagehide', close, { signal });

  // A problem holds the bar in sight until the user has been to it.
  let seenNotice = '';
  onTrustedEvent(node, 'pointerleave', () => {
    seenNotice = recorderControls.notice.textContent;
  });

  let state = initialState;
  function tick(): void {
    // Chrome sends no event when the extension is reloaded or removed, but `chrome.runtime.id` disappears.
    if (!chrome.runtime?.id) close();
    if (signal.aborted) return;
    layer.stayOnTop();
    board.repaint();
    recorderControls.show(state);
    countdown.show(state);
    autoHide.showFor('paused', state.phase === 'paused');
    autoHide.showFor('notice', !['', seenNotice].includes(recorderControls.notice.textContent));
  }
  const timer = setInterval(tick, TICK_MS);
  signal.addEventListener('abort', () => {
    clearInterval(timer);
    onClosed();
  });

  return {
    show(next) {
      state = next;
      tick();
    },
    focus: () => takeFocus(recorderControls),
    close,
  };
}

import type { ScrollBarCalls } from '../../services/messages/scroll-capture-calls.ts';
import { SCROLL_BAR_CHANNEL } from '../../services/messages/scroll-capture-calls.ts';
import { endWithPort, serveReplacingEarlierCopy } from '../connect.ts';
import { createSurface, element } from '../surface.ts';
import css from './bar.css?inline';

/** The bar stays within this many CSS pixels of the top, which the worker leaves out of its frames. */
const STRIP_HEIGHT = 48;

const closer = new AbortController();
const status = element('p', { role: 'status' });
const finishButton = element('button', { title: 'Finish (Escape, or click the icon)' }, 'Finish');
const bar = element('div', { popover: 'manual' }, status, finishButton);
let isFinished = false;

function finish({ isTrusted }: Event): void {
  isFinished ||= isTrusted;
  if (isFinished) status.textContent = 'Joining the frames…';
}

const retired: AbortSignal = serveReplacingEarlierCopy<ScrollBarCalls>(SCROLL_BAR_CHANNEL, {
  show({ text, isWarning }) {
    if (!bar.isConnected && !closer.signal.aborted) open();
    if (!isFinished && status.textContent !== text) status.textContent = text;
    bar.classList.toggle('warning', isWarning);
    const share = (STRIP_HEIGHT * (visualViewport?.scale ?? 1)) / innerHeight;
    return { share, scale: devicePixelRatio, isFinished };
  },
});
endWithPort(SCROLL_BAR_CHANNEL, closer);

function open(): void {
  const signal = AbortSignal.any([closer.signal, retired]);
  createSurface(css, signal, 'scroll-bar').append(bar);
  bar.showPopover();
  finishButton.addEventListener('click', finish, { signal });
  addEventListener('keydown', (event) => event.key === 'Escape' && finish(event), { capture: true, signal });
}

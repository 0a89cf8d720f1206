import { resultOrUndefined } from '../../core/async/sleep.ts';
import type { ScrollBarCalls } from '../../services/messages/scroll-capture-calls.ts';
import { serveReplacingEarlierCopy } from '../connect.ts';
import { createSurface, element, nextPaint } from '../surface.ts';
import css from './bar.css?inline';

/** The bar stays within this many CSS pixels of the top, which the worker leaves out of its frames. */
const STRIP_HEIGHT = 48;
/** The worker calls twice a second. After this long a silence, it has been stopped. */
const SILENCE_MS = 15_000;
/** A tab that is not in front never paints. */
const PAINT_MS = 500;

const closer = new AbortController();
const status = element('p', { role: 'status' });
const finishButton = element('button', { title: 'Finish (Escape, or click the icon)' }, 'Finish');
const bar = element('div', { popover: 'manual' }, status, finishButton);
let isFinished = false;
let silence: ReturnType<typeof setTimeout> | undefined;

function finish({ isTrusted }: Event): void {
  isFinished ||= isTrusted;
  if (isFinished) status.textContent = 'Joining the frames…';
}

const retired: AbortSignal = serveReplacingEarlierCopy<ScrollBarCalls>('scroll-capture', {
  show({ text, isWarning }) {
    if (!bar.isConnected && !closer.signal.aborted) open();
    clearTimeout(silence);
    silence = setTimeout(() => closer.abort(), SILENCE_MS);
    if (!isFinished && status.textContent !== text) status.textContent = text;
    bar.classList.toggle('warning', isWarning);
    const share = (STRIP_HEIGHT * (visualViewport?.scale ?? 1)) / innerHeight;
    return { share, scale: devicePixelRatio, isFinished };
  },
  async close() {
    closer.abort();
    return (
      (await resultOrUndefined(
        PAINT_MS,
        nextPaint().then(() => true),
      )) ?? false
    );
  },
});

function open(): void {
  const signal = AbortSignal.any([closer.signal, retired]);
  createSurface(css, signal).append(bar);
  bar.showPopover();
  finishButton.addEventListener('click', finish, { signal });
  addEventListener('keydown', (event) => event.key === 'Escape' && finish(event), { capture: true, signal });
}

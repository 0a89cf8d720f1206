import type { PageToast } from '../../services/messages/toast-calls.ts';
import { createSurface, element } from '../surface.ts';
import { nextPaint } from '../surface-registry.ts';
import { copyOnClick } from './copy.ts';
import css from './toast.css?inline';

const SHOWN_FOR_MS = 6000;
const REFUSED = 'The clipboard refused. Try again, or copy it from the Library in the icon’s menu.';

export interface Card {
  show(toast: PageToast): void;
  dismiss(): void;
}

export function openCard(retired: AbortSignal, onGone: () => void): Card {
  const closer = new AbortController();
  const signal = AbortSignal.any([closer.signal, retired]);
  const status = element('p', { role: 'status' });
  const copyButton = element('button', { class: 'copy', hidden: '' }, 'Copy');
  const closeButton = element('button', { class: 'close', 'aria-label': 'Dismiss' }, '×');
  const frame = element('iframe', { tabindex: '-1', 'aria-hidden': 'true' });
  const node = element('div', { class: 'toast', popover: 'manual' }, status, copyButton, closeButton, frame);
  createSurface(css, signal).append(node);
  node.showPopover();
  signal.addEventListener('abort', onGone);

  let current: PageToast | undefined;
  let fading: ReturnType<typeof setTimeout> | undefined;
  const dismiss = (): void => closer.abort();

  async function show(toast: PageToast): Promise<void> {
    current = toast;
    clearTimeout(fading);
    // Screen readers announce only changes to a status. This also waits for a tab that is not in front.
    await nextPaint();
    if (current !== toast) return;
    status.textContent = toast.text;
    node.dataset.tone = toast.tone;
    copyButton.hidden = !toast.copy;
    if (toast.tone === 'done' && !toast.copy) fading = setTimeout(dismiss, SHOWN_FOR_MS);
  }

  closeButton.addEventListener('click', dismiss);
  copyButton.addEventListener('click', async () => {
    const copy = current?.copy;
    if (!copy) return;
    const isCopied = await copyOnClick(copy.text, frame);
    copyButton.focus();
    show(isCopied ? { text: copy.done, tone: 'done' } : { text: REFUSED, tone: 'notice', copy });
  });

  return { show, dismiss };
}

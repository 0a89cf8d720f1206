import type { ToastCalls } from '../../services/messages/toast-calls.ts';
import { serveReplacingEarlierCopy } from '../connect.ts';
import { type Card, openCard } from './card.ts';
import { copyAfterGesture } from './copy.ts';

let card: Card | undefined;

const retired: AbortSignal = serveReplacingEarlierCopy<ToastCalls>('toast', {
  show(toast) {
    // While a page's modal dialog is open, nothing outside it can be clicked.
    if (toast.copy && document.querySelector(':modal')) return false;
    card ??= openCard(retired, () => {
      card = undefined;
    });
    card.show(toast);
    return true;
  },
  copy: ({ text }) => copyAfterGesture(text),
  dismiss: () => card?.dismiss(),
});

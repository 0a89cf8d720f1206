import type { BarCalls } from '../../services/messages/bar-calls.ts';
import { takeOver } from '../connect.ts';
import { nextPaint } from '../surface.ts';
import { type Bar, openBar } from './bar.ts';

let bar: Bar | undefined;

const retired: AbortSignal = takeOver<BarCalls>('bar', {
  show({ state, takesFocus }) {
    bar ??= openBar(state, retired, () => {
      bar = undefined;
    });
    bar.show(state);
    if (takesFocus) bar.focus();
  },
  stepAside() {
    bar?.stepAside();
    return nextPaint();
  },
  close: () => bar?.close(),
});

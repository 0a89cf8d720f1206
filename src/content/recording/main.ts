import type { BarCalls } from '../../services/messages/recording-calls.ts';
import { serveReplacingEarlierCopy } from '../connect.ts';
import { nextPaint } from '../surface.ts';
import { type Bar, openBar } from './bar.ts';

let bar: Bar | undefined;

const superseded: AbortSignal = serveReplacingEarlierCopy<BarCalls>('bar', {
  show({ state, takesFocus }) {
    bar ??= openBar(state, superseded, () => {
      bar = undefined;
    });
    bar.show(state);
    if (takesFocus) bar.focus();
  },
  stepAside() {
    bar?.hide();
    return nextPaint();
  },
  close: () => bar?.close(),
});

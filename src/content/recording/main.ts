import type { BarCalls } from '../../services/messages/recording-calls.ts';
import { serveReplacingEarlierCopy } from '../connect.ts';
import { type Bar, openBar } from './bar.ts';
import { showTabMarker } from './tab-marker.ts';

/** The marker is gone before the countdown ends, even if the call that hides it is lost. */
const MAX_MARKER_MS = 2500;

let bar: Bar | undefined;
const markerHidden = new AbortController();

const superseded: AbortSignal = serveReplacingEarlierCopy<BarCalls>('bar', {
  show({ state, takesFocus, layout }) {
    markerHidden.abort();
    bar ??= openBar(state, layout, superseded, () => {
      bar = undefined;
    });
    bar.show(state);
    if (takesFocus) bar.focus();
  },
  close: () => bar?.close(),
  showMarker({ marker }) {
    const signal = AbortSignal.any([markerHidden.signal, superseded]);
    if (signal.aborted) return;
    showTabMarker(marker, signal);
    setTimeout(() => markerHidden.abort(), MAX_MARKER_MS);
  },
  hideMarker: () => markerHidden.abort(),
});

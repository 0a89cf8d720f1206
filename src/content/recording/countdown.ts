import { COUNTDOWN_SECONDS, countdownLeft, type RecordingState } from '../../core/recording.ts';
import { element } from '../surface.ts';

/** It leaves this long before the recording begins, as a changed screen takes time to reach the recorder. */
const LEAD_MS = 500;

export interface Countdown {
  readonly node: HTMLElement;
  show(state: RecordingState): void;
}

export function createCountdown(): Countdown {
  const node = element('div', { class: 'countdown', role: 'status' });
  let leaving: Animation | undefined;
  return {
    node,
    show(state) {
      const shownFor = state.since + COUNTDOWN_SECONDS * 1000 - LEAD_MS - Date.now();
      const text = state.phase === 'countdown' && shownFor > 0 ? String(countdownLeft(state)) : '';
      if (node.textContent !== text) node.textContent = text;
      if (!text || leaving) return;
      // Unlike a timer, an animation is on time even while the page's scripts are busy.
      leaving = node.animate({ opacity: 0 }, { delay: shownFor - 100, duration: 100, fill: 'forwards' });
      leaving.startTime = performance.now();
    },
  };
}

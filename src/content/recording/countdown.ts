import { COUNTDOWN_SECONDS, countdownLeft, type RecordingState } from '../../core/recording/recording.ts';
import { element } from '../surface.ts';

/**
 * The countdown hides this long before recording starts, because the recorder sees the screen with a delay.
 */
const HIDE_EARLY_MS = 500;

export interface Countdown {
  readonly node: HTMLElement;
  show(state: RecordingState): void;
}

/** `bar` is in sight for as long as the countdown is, so that the user learns where it hides. */
export function createCountdown(bar: HTMLElement): Countdown {
  const node = element('div', { class: 'countdown', role: 'status' });
  let fadeOut: Animation | undefined;
  return {
    node,
    show(state) {
      const remainingMs = state.since + COUNTDOWN_SECONDS * 1000 - HIDE_EARLY_MS - Date.now();
      const text = state.phase === 'countdown' && remainingMs > 0 ? String(countdownLeft(state)) : '';
      if (node.textContent !== text) node.textContent = text;
      bar.classList.toggle('introduced', text !== '');
      if (!text || fadeOut) return;
      // Unlike a timer, an animation is on time even while the page's scripts are busy.
      fadeOut = node.animate({ opacity: 0 }, { delay: remainingMs - 100, duration: 100, fill: 'forwards' });
      const introduction = bar.animate({ opacity: [1, 1] }, remainingMs);
      fadeOut.startTime = introduction.startTime = performance.now();
    },
  };
}

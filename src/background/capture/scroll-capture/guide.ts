import barScript from '../../../content/scroll-capture/main.ts?script&iife';
import { resultOrUndefined } from '../../../core/async/sleep.ts';
import { type BarState, scrollBarIn } from '../../../services/messages/scroll-capture-calls.ts';
import { showOnBadge } from '../../browser/badge.ts';
import { inject } from '../../browser/inject.ts';

const ANSWER_MS = 2000;

const ADVICE = {
  start: { text: 'Scroll slowly through what you want to capture.', badge: 'Stop', isWarning: false },
  following: { text: 'Capturing. Keep scrolling, or finish.', badge: 'Stop', isWarning: false },
  lost: { text: 'Too fast. Scroll back a little, or a gap will be marked.', badge: 'Back', isWarning: true },
} as const;

/** Tells the user what to do: on the icon always, and in a bar where the page allows a script. */
export interface Guide {
  /** Resolves to nothing where there is no bar. */
  advise(advice: keyof typeof ADVICE): Promise<BarState | undefined>;
  /** Resolves to whether the bar is surely off the screen. */
  close(): Promise<boolean>;
}

export async function openGuide(tabId: number): Promise<Guide> {
  const [injection] = await Promise.allSettled([inject(tabId, barScript)]);
  const hasBar = injection.status === 'fulfilled';
  // The tab may have been closed. An empty title brings back the usual one.
  const setTitle = (title: string): Promise<void> =>
    chrome.action.setTitle({ tabId, title }).catch(() => undefined);
  return {
    async advise(advice) {
      const { badge, ...message } = ADVICE[advice];
      await Promise.all([showOnBadge(tabId, badge), setTitle(`${message.text} Click here to finish.`)]);
      return hasBar ? resultOrUndefined(ANSWER_MS, scrollBarIn(tabId)('show', message)) : undefined;
    },
    async close() {
      await Promise.all([showOnBadge(tabId), setTitle('')]);
      return !hasBar || ((await resultOrUndefined(ANSWER_MS, scrollBarIn(tabId)('close'))) ?? false);
    },
  };
}

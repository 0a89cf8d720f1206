import barScript from '../../../content/scroll-capture/main.ts?script&iife';
import { resultOrUndefined } from '../../../core/async/sleep.ts';
import {
  type BarState,
  SCROLL_BAR_CHANNEL,
  scrollBarIn,
} from '../../../services/messages/scroll-capture-calls.ts';
import { showOnBadge, showOnTooltip } from '../../browser/badge.ts';
import { injectBetweenShots } from '../screenshot.ts';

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
  close(): Promise<void>;
}

export async function openGuide(tabId: number): Promise<Guide> {
  const [injection] = await Promise.allSettled([injectBetweenShots(tabId, barScript)]);
  const hasBar = injection.status === 'fulfilled';
  const port = hasBar ? chrome.tabs.connect(tabId, { name: SCROLL_BAR_CHANNEL, frameId: 0 }) : undefined;
  return {
    async advise(advice) {
      const { badge, ...message } = ADVICE[advice];
      await Promise.all([
        showOnBadge(tabId, badge),
        showOnTooltip(tabId, `${message.text} Click here to finish.`),
      ]);
      return hasBar ? resultOrUndefined(ANSWER_MS, scrollBarIn(tabId)('show', message)) : undefined;
    },
    async close() {
      port?.disconnect();
      await Promise.all([showOnBadge(tabId), showOnTooltip(tabId)]);
    },
  };
}

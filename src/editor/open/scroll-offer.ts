import { callBackground } from '../../services/messages/background-calls.ts';
import { type Announcement, announceFailure } from '../../ui/state/announce.ts';

/** The button on the notice of a partial capture. It goes back to the page, and stitches while the user scrolls. */
export const scrollOffer = (tabId: number): Announcement['action'] => ({
  label: 'Scroll It Yourself',
  run: () => void callBackground('startScrollCapture', { tabId }).catch(announceFailure),
});

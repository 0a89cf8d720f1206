import type { Intent } from '../../core/capture/modes.ts';
import { openEditor } from '../browser/editor-tab.ts';
import { warmOffscreen } from '../browser/offscreen.ts';
import { quickShare } from './quick-share.ts';

interface IntentFlow {
  /** Called when the drag begins. */
  prepare?(): void;
  /** Called once the capture and its text are stored. */
  finish(captureId: string, tabId: number): Promise<unknown>;
  /** The first sentence of the editor's notice when the page allows no selection. */
  readonly unavailable: string;
}

/** What happens to a region in place of the editor. */
export const INTENT_FLOWS: Record<Intent, IntentFlow> = {
  share: { prepare: warmOffscreen, finish: quickShare, unavailable: 'Nothing was shared.' },
  // Only a page that the user can see may ask for the microphone.
  prompt: {
    finish: (id, tabId) => openEditor({ id, speak: 'prompt' }, tabId),
    unavailable: 'Use Prompt under Ask Gemini.',
  },
};

import type { Intent } from '../../core/modes.ts';
import { warmOffscreen } from '../offscreen.ts';
import { quickShare } from './quick-share.ts';

interface IntentFlow {
  /** Called when the drag begins. */
  prepare(): void;
  /** Called once the capture and its text are stored. */
  finish(captureId: string, tabId: number): Promise<void>;
  /** Opens the editor's notice on a page that allows no selection. */
  readonly undone: string;
}

/** What happens to a region in place of the editor. */
export const INTENT_FLOWS: Record<Intent, IntentFlow> = {
  share: { prepare: warmOffscreen, finish: quickShare, undone: 'Nothing was shared.' },
};

import { createCaller } from './channel.ts';

/** What the service worker may ask of the tab that it opens to reach the clipboard. */
export interface ClipboardCalls {
  /** Returns whether the text was copied. */
  copy(input: { text: string }): boolean;
}

export const callClipboard = createCaller<ClipboardCalls>('clipboard');

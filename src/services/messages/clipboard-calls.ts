import { caller } from './channel.ts';

/** What the service worker may ask of the tab that it opens to reach the clipboard. */
export interface ClipboardCalls {
  /** Says whether the clipboard took it. */
  copy(input: { text: string }): boolean;
}

export const callClipboard = caller<ClipboardCalls>('clipboard');

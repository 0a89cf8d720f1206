import { copyByCommand } from '../services/browser/copy-by-command.ts';
import { announceReady } from '../services/browser/helper-tab.ts';
import { serve } from '../services/messages/channel.ts';
import type { ClipboardCalls } from '../services/messages/clipboard-calls.ts';

serve<ClipboardCalls>('clipboard', {
  async copy({ text }) {
    const isCopied = copyByCommand(text, document);
    // The command only sends the text on its way, and the worker closes this tab once it has an answer. So that
    // answer waits until the browser has answered a request that this page made after the command.
    await chrome.tabs.getCurrent();
    return isCopied;
  },
});
announceReady();

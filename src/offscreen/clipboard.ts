import { copyByCommand } from '../services/browser/copy-by-command.ts';
import { serve } from '../services/messages/channel.ts';
import type { ClipboardCalls } from '../services/messages/clipboard-calls.ts';

serve<ClipboardCalls>('clipboard', { copy: ({ text }) => copyByCommand(text, document) });

import { Copy, Download, Ellipsis, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { conversationMarkdown } from '../../core/assistant/conversation-markdown.ts';
import { copyText } from '../../ui/actions/copy-text.ts';
import { saveFile } from '../../ui/actions/save-file.ts';
import { Button } from '../../ui/components/Button.tsx';
import { Menu, MenuItem } from '../../ui/components/Menu.tsx';
import { redactOpenItem } from '../document/redacted.ts';
import { ask, modeName, modeNamed } from './ask.ts';
import { Composer } from './Composer.tsx';
import { exchanges, keepSpoken } from './conversation.ts';
import { liveBriefing } from './prompt-parts.ts';
import { Transcript } from './Transcript.tsx';
import { LiveTalk } from './voice/LiveTalk.tsx';
import { WhatIsSent } from './WhatIsSent.tsx';
import './panel.css';

function ConversationMenu(): VNode | null {
  if (exchanges.value.length === 0) return null;
  const copy = async (): Promise<void> => copyText((await redactOpenItem('file')).text(conversationMarkdown));
  const save = async (): Promise<void> =>
    saveFile(await (await redactOpenItem('file')).textFile(conversationMarkdown, 'md'));
  return (
    <Menu label="Conversation Options" icon={Ellipsis} iconOnly variant="quiet">
      <MenuItem label="Copy Conversation" icon={Copy} run={copy} />
      <MenuItem label="Save as Markdown" icon={Download} run={save} />
    </Menu>
  );
}

export function AssistantPanel({ onClose }: { onClose(): void }): VNode {
  const field = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => field.current?.focus(), []);

  function send(question: string): void {
    field.current?.focus();
    ask(question, modeNamed(modeName.value));
  }

  function closeOnEscape(event: KeyboardEvent): void {
    const isForAnother = event.isComposing || document.querySelector('dialog[open], :popover-open');
    if (event.key !== 'Escape' || isForAnother) return;
    event.stopPropagation();
    onClose();
  }

  return (
    <aside class="assistant" aria-label="Gemini" onKeyDown={closeOnEscape}>
      <header>
        <h2>Gemini</h2>
        <LiveTalk briefing={liveBriefing} onExchange={keepSpoken} />
        <ConversationMenu />
        <Button label="Close Panel" shortcut="Esc" icon={X} iconOnly variant="quiet" onClick={onClose} />
      </header>
      <Transcript onAsk={send} />
      <Composer field={field} onSend={send} />
      <WhatIsSent />
    </aside>
  );
}

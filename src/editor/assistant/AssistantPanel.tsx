import { X } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from '../../ui/Button.tsx';
import { picture } from '../document/stored.ts';
import { Composer } from './Composer.tsx';
import { ask } from './conversation.ts';
import { Transcript } from './Transcript.tsx';
import './panel.css';

export function AssistantPanel({ onClose }: { onClose(): void }): VNode {
  const field = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => field.current?.focus(), []);

  function send(question: string): void {
    field.current?.focus();
    if (picture.value) ask(question, picture.value);
  }

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing) return;
    event.stopPropagation();
    onClose();
  }

  return (
    <aside class="assistant" aria-label="Gemini" onKeyDown={closeOnEscape}>
      <header>
        <h2>Gemini</h2>
        <Button label="Close Panel" shortcut="Esc" icon={X} iconOnly variant="quiet" onClick={onClose} />
      </header>
      <Transcript onAsk={send} />
      <Composer field={field} onSend={send} />
    </aside>
  );
}

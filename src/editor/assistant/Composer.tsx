import { ArrowUp, Square } from 'lucide-preact';
import type { RefObject, VNode } from 'preact';
import { Button } from '../../ui/Button.tsx';
import { answering, draft, entries, stopAnswer } from './conversation.ts';

interface Props {
  field: RefObject<HTMLTextAreaElement | null>;
  onSend(question: string): void;
}

export function Composer({ field, onSend }: Props): VNode {
  const question = draft.value.trim();

  function sendOnEnter(event: KeyboardEvent): void {
    // While composing, Enter belongs to the input method.
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    onSend(question);
  }

  function stop(): void {
    stopAnswer();
    field.current?.focus();
  }

  return (
    <div class="composer">
      <textarea
        ref={field}
        aria-label="Question"
        placeholder={entries.value.length > 0 ? 'Ask a follow-up' : 'Ask about this capture'}
        value={draft.value}
        onInput={({ currentTarget }) => {
          draft.value = currentTarget.value;
        }}
        onKeyDown={sendOnEnter}
      />
      {answering.value ? (
        <Button label="Stop" icon={Square} iconOnly onClick={stop} />
      ) : (
        <Button
          label="Send"
          shortcut="Enter"
          icon={ArrowUp}
          iconOnly
          variant="primary"
          disabled={!question}
          onClick={() => onSend(question)}
        />
      )}
    </div>
  );
}

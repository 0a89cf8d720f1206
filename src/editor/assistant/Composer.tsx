import { ArrowUp, ListChecks, Square } from 'lucide-preact';
import type { RefObject, VNode } from 'preact';
import { Button } from '../../ui/components/Button.tsx';
import { Choice } from '../../ui/components/Choice.tsx';
import { draft, modeName, modeNamed, modes, stopAnswer } from './ask.ts';
import { isAnswering } from './conversation.ts';
import { DictateButton } from './voice/DictateButton.tsx';
import { isShowingWhatIsSent } from './WhatIsSent.tsx';

interface Props {
  field: RefObject<HTMLTextAreaElement | null>;
  onSend(question: string): void;
}

export function Composer({ field, onSend }: Props): VNode {
  const [question, mode] = [draft.value.trim(), modeNamed(modeName.value)];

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

  function sendSpoken(said: string): void {
    draft.value = `${draft.value} ${said}`.trim();
    onSend(draft.value);
  }

  return (
    <div class="composer">
      <Choice
        label="Mode"
        choices={Object.fromEntries(modes.value.map(({ name }) => [name, name]))}
        value={mode.name}
        onChange={(name) => {
          modeName.value = name;
        }}
      />
      <textarea
        ref={field}
        aria-label="Question"
        placeholder={mode.placeholder}
        dir="auto"
        value={draft.value}
        onInput={({ currentTarget }) => {
          draft.value = currentTarget.value;
        }}
        onKeyDown={sendOnEnter}
      />
      <Button
        label="What Is Sent"
        icon={ListChecks}
        variant="quiet"
        class="muted"
        onClick={() => {
          isShowingWhatIsSent.value = true;
        }}
      />
      <DictateButton onText={sendSpoken} />
      {isAnswering.value ? (
        <Button label="Stop" icon={Square} iconOnly onClick={stop} />
      ) : (
        <Button
          label="Send"
          shortcut="Enter"
          icon={ArrowUp}
          iconOnly
          variant="primary"
          disabled={!question && !mode.usualQuestion}
          onClick={() => onSend(question)}
        />
      )}
    </div>
  );
}

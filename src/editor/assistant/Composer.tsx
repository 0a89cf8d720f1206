import { ArrowUp, ListChecks, Square } from 'lucide-preact';
import type { RefObject, VNode } from 'preact';
import { hasAssistant } from '../../services/assistant/connect.ts';
import { Button } from '../../ui/components/Button.tsx';
import { Choice } from '../../ui/components/Choice.tsx';
import { settings } from '../../ui/state/settings.ts';
import { draft, modeName, modeNamed, modes, stopAnswer } from './ask.ts';
import { isAnswering } from './conversation.ts';
import { DictateButton } from './voice/DictateButton.tsx';
import { dictation, wordsSoFar } from './voice/dictation.ts';
import { SpeechRouteNote } from './voice/SpeechRouteNote.tsx';
import { isShowingWhatIsSent } from './WhatIsSent.tsx';

interface Props {
  field: RefObject<HTMLTextAreaElement | null>;
  onSend(question: string): void;
}

const withSpoken = (said: string): string => `${draft.value} ${said}`.trim();

export function Composer({ field, onSend }: Props): VNode {
  const heard = wordsSoFar.value;
  const text = heard ? withSpoken(heard) : draft.value;
  const [question, mode] = [text.trim(), modeNamed(modeName.value)];
  // The end of a dictation sends its words, together with the draft.
  const send = (): void => (heard ? dictation.value?.finish() : onSend(question));

  function sendOnEnter(event: KeyboardEvent): void {
    // While composing, Enter belongs to the input method.
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    send();
  }

  function stop(): void {
    stopAnswer();
    field.current?.focus();
  }

  function sendSpoken(said: string): void {
    draft.value = withSpoken(said);
    // If nothing could answer, the words wait in the field.
    if (hasAssistant(settings.value) || modeNamed(modeName.value).template) onSend(draft.value);
    else field.current?.focus();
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
        value={text}
        readOnly={heard !== ''}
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
          onClick={send}
        />
      )}
      <SpeechRouteNote />
    </div>
  );
}

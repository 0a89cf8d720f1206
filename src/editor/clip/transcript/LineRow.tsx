import { useSignal } from '@preact/signals';
import { Pencil } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { formatClock } from '../../../core/recording/recording.ts';
import type { TranscriptLine } from '../../../core/speech/transcript.ts';
import { Button } from '../../../ui/components/Button.tsx';
import { announceFailure } from '../../../ui/state/announce.ts';
import { seek } from '../playback.ts';
import { correctLine } from './correct.ts';

/** Enter or leaving the field stores the words, and Escape drops them. If storing fails, they stay in the field. */
function LineField({ line, onClose }: { line: TranscriptLine; onClose(): void }): VNode {
  const field = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => field.current?.focus(), []);

  async function store(text: string): Promise<void> {
    if (text.trim() !== line.text) await correctLine(line, text);
    onClose();
  }

  function onKeyDown(event: KeyboardEvent & { currentTarget: HTMLTextAreaElement }): void {
    if (event.isComposing || !['Enter', 'Escape'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'Escape') event.currentTarget.value = line.text;
    event.currentTarget.closest('li')?.querySelector('button')?.focus();
  }

  return (
    <textarea
      ref={field}
      aria-label="Words of the line"
      dir="auto"
      defaultValue={line.text}
      onKeyDown={onKeyDown}
      onBlur={({ currentTarget }) => store(currentTarget.value).catch(announceFailure)}
    />
  );
}

export function LineRow({ line, isSpoken }: { line: TranscriptLine; isSpoken: boolean }): VNode {
  const isEditing = useSignal(false);
  const row = useRef<HTMLLIElement>(null);
  const edit = (): void => {
    isEditing.value = true;
  };

  useLayoutEffect(() => {
    // The list must not move under someone who is correcting a line.
    if (isSpoken && !row.current?.parentElement?.querySelector('textarea'))
      row.current?.scrollIntoView({ block: 'nearest' });
  }, [isSpoken]);

  return (
    <li ref={row} aria-current={isSpoken || undefined}>
      <button type="button" class="line" onClick={() => seek(line.source.start)} onDblClick={edit}>
        <time class="muted">{formatClock(line.start * 1000)}</time>{' '}
        {!isEditing.value &&
          (line.text ? <span dir="auto">{line.text}</span> : <i class="muted">Left out</i>)}
      </button>
      {isEditing.value ? (
        <LineField
          line={line}
          onClose={() => {
            isEditing.value = false;
          }}
        />
      ) : (
        <Button label="Correct Line" icon={Pencil} iconOnly variant="quiet" onClick={edit} />
      )}
    </li>
  );
}

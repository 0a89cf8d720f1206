import { signal, useComputed } from '@preact/signals';
import { ArrowDown, ArrowUp, Pencil, Trash2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { chordOf, targetsControl } from '../../ui/actions/keyboard.ts';
import { Button } from '../../ui/components/Button.tsx';
import { chosenId, chosenStep } from './chosen.ts';
import { deleteStep, moveStep, rewordStep } from './commands.ts';
import { failingStepIds, sentences, steps } from './state.ts';
import { TextBox } from './TextBox.tsx';

const FAILURE_NOTE = 'Something failed after this step';

const rewordedId = signal<string | undefined>(undefined);
/** The step whose row takes the focus when it is next rendered. */
const focusedId = signal<string | undefined>(undefined);
let draggedId: string | undefined;

function choose(id: string | undefined): void {
  if (id === undefined) return;
  chosenId.value = id;
  focusedId.value = id;
}

function reword(id: string): void {
  rewordedId.value = id;
}

const move = (id: string, by: number): Promise<void> =>
  moveStep(id, (index) => index + by).then(() => choose(id));

const remove = (id: string): Promise<void> => deleteStep(id).then(() => choose(chosenStep.value?.id));

function onKeyDown(event: KeyboardEvent, id: string, index: number): void {
  const actions: Partial<Record<string, () => void>> = {
    ArrowUp: () => choose(steps.value[index - 1]?.id),
    ArrowDown: () => choose(steps.value[index + 1]?.id),
    Home: () => choose(steps.value[0]?.id),
    End: () => choose(steps.value.at(-1)?.id),
    'Alt+ArrowUp': () => move(id, -1),
    'Alt+ArrowDown': () => move(id, 1),
    Enter: () => reword(id),
    F2: () => reword(id),
    Delete: () => remove(id),
    Backspace: () => remove(id),
  };
  const action = targetsControl(event) ? undefined : actions[chordOf(event)];
  if (!action) return;
  event.preventDefault();
  action();
}

function StepActions({ id, index }: { id: string; index: number }): VNode {
  const look = { iconOnly: true, variant: 'quiet' } as const;
  return (
    <div class="step-actions">
      <Button {...look} label="Reword Step" icon={Pencil} shortcut="Enter" onClick={() => reword(id)} />
      <Button
        {...look}
        label="Move Up"
        icon={ArrowUp}
        shortcut="Alt+↑"
        disabled={index === 0}
        onClick={() => move(id, -1)}
      />
      <Button
        {...look}
        label="Move Down"
        icon={ArrowDown}
        shortcut="Alt+↓"
        disabled={index === steps.value.length - 1}
        onClick={() => move(id, 1)}
      />
      <Button {...look} label="Delete Step" icon={Trash2} shortcut="Delete" onClick={() => remove(id)} />
    </div>
  );
}

function StepRow({ id, index }: { id: string; index: number }): VNode {
  const button = useRef<HTMLButtonElement>(null);
  // Through these, a choice renders two rows again and not all of them.
  const isChosen = useComputed(() => chosenStep.value?.id === id).value;
  const isReworded = useComputed(() => rewordedId.value === id).value;
  const takesFocus = useComputed(() => focusedId.value === id).value;
  const sentence = useComputed(() => sentences.value.get(id) ?? '').value;
  const hasFailure = useComputed(() => failingStepIds.value.has(id)).value;

  useLayoutEffect(() => {
    if (!takesFocus || !button.current) return;
    button.current.focus();
    focusedId.value = undefined;
  });
  useLayoutEffect(() => {
    if (isChosen) button.current?.closest('li')?.scrollIntoView({ block: 'nearest' });
  }, [isChosen, index]);

  return (
    <li
      class={isChosen ? 'step chosen' : 'step'}
      draggable={!isReworded}
      onDragStart={() => {
        draggedId = id;
      }}
      onDragEnd={() => {
        draggedId = undefined;
      }}
      onDragOver={(event) => draggedId && event.preventDefault()}
      onDrop={() => draggedId && draggedId !== id && moveStep(draggedId, () => index)}
    >
      {isReworded ? (
        <TextBox
          label={`Wording of step ${index + 1}`}
          value={sentence}
          placeholder="Leave empty for the recorded wording"
          takesFocus
          onCommit={(text) => rewordStep(id, text || undefined)}
          onEnd={(wasByKey) => {
            rewordedId.value = undefined;
            if (wasByKey) choose(id);
          }}
        />
      ) : (
        <button
          ref={button}
          type="button"
          class="step-sentence"
          aria-current={isChosen ? 'step' : undefined}
          aria-description={hasFailure ? FAILURE_NOTE : undefined}
          tabIndex={isChosen ? 0 : -1}
          onClick={() => choose(id)}
          onDblClick={() => reword(id)}
          onKeyDown={(event) => onKeyDown(event, id, index)}
        >
          <span dir="auto">{sentence}</span>
          {hasFailure && <span class="failure-dot" aria-hidden title={FAILURE_NOTE} />}
        </button>
      )}
      {isChosen && <StepActions id={id} index={index} />}
    </li>
  );
}

export function StepList(): VNode {
  return (
    <ol class="step-list" aria-label="Steps">
      {steps.value.map(({ id }, index) => (
        <StepRow key={id} id={id} index={index} />
      ))}
    </ol>
  );
}

import type { VNode } from 'preact';
import { Button } from '../../ui/components/Button.tsx';
import { announceFailure } from '../../ui/state/announce.ts';
import { chosenStep } from './chosen.ts';
import { setField } from './commands.ts';
import { countPictures, hideInAllSteps, picturesWithHiddenWords } from './exposed.ts';
import { LogPanel } from './LogPanel.tsx';
import { StepList } from './StepList.tsx';
import { redacted } from './state.ts';
import { TextBox } from './TextBox.tsx';
import './steps.css';

const OUTCOMES = [
  { field: 'expected', label: 'Expected', placeholder: 'What should have happened' },
  { field: 'actual', label: 'Actual', placeholder: 'What happened instead' },
] as const;

function StillReadable(): VNode {
  const count = picturesWithHiddenWords.value;
  return (
    <div class="still-readable" aria-live="polite">
      {count > 0 && (
        <>
          <p class="warning">A word that you hid can still be read in {countPictures(count)}.</p>
          <Button label="Hide in All Steps" onClick={() => hideInAllSteps().catch(announceFailure)} />
        </>
      )}
    </div>
  );
}

export function StepsView(): VNode | null {
  const view = redacted.value;
  if (!view) return null;
  const { browser, system, window: size } = view.environment;
  return (
    <>
      <aside class="steps" aria-label="Report">
        <TextBox
          label="Title"
          class="steps-title"
          placeholder="Add a title"
          value={view.title}
          onCommit={(text) => setField('title', text)}
        />
        <StepList />
        <footer>
          <StillReadable />
          {OUTCOMES.map(({ field, label, placeholder }) => (
            // biome-ignore lint/a11y/noLabelWithoutControl: TextBox is a text area
            <label key={field}>
              {label}
              <TextBox
                label={label}
                placeholder={placeholder}
                value={view[field]}
                isMultiline
                onCommit={(text) => setField(field, text)}
              />
            </label>
          ))}
          <p class="muted">{`${browser} · ${system} · ${size.width}\u00a0×\u00a0${size.height}`}</p>
        </footer>
      </aside>
      {!chosenStep.value?.pictureId && (
        <p class="no-picture muted">
          {chosenStep.value ? 'No picture could be taken for this step.' : 'There are no steps.'}
        </p>
      )}
      <LogPanel />
    </>
  );
}

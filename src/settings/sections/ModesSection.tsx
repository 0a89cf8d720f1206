import { Plus, Trash2 } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Settings } from '../../core/settings/settings.ts';
import { Button } from '../../ui/components/Button.tsx';
import { changeSettings, settings } from '../../ui/state/settings.ts';
import { TextSetting } from '../fields/TextSetting.tsx';
import { Fold } from './Fold.tsx';

export function ModesSection(): VNode {
  const { ownModes } = settings.value;
  const spliceMode = (index: number, ...mode: Settings['ownModes']): Promise<void> =>
    changeSettings({ ownModes: ownModes.toSpliced(index, 1, ...mode) });
  return (
    <Fold
      id="modes"
      title="Modes"
      hint="Your own instructions, and where bug reports go"
      holds={['ownModes', 'githubRepository']}
    >
      <p class="muted">
        Your own modes appear beside Ask, Prompt and the others. Their instructions go with each question.
      </p>
      {ownModes.map((mode, index) => (
        <div key={index} class="own-mode">
          <input
            type="text"
            aria-label="Mode name"
            placeholder="Name"
            maxLength={30}
            value={mode.name}
            onInput={({ currentTarget }) => spliceMode(index, { ...mode, name: currentTarget.value })}
          />
          <textarea
            aria-label="Mode instructions"
            placeholder="Such as: Check this design for accessibility problems."
            value={mode.instructions}
            onInput={({ currentTarget }) => spliceMode(index, { ...mode, instructions: currentTarget.value })}
          />
          <Button
            label="Remove Mode"
            icon={Trash2}
            iconOnly
            variant="quiet"
            onClick={() => spliceMode(index)}
          />
        </div>
      ))}
      <p>
        <Button
          label="Add Mode"
          icon={Plus}
          onClick={() => spliceMode(ownModes.length, { name: '', instructions: '' })}
        />
      </p>
      <TextSetting name="githubRepository" label="GitHub repository" placeholder="owner/name">
        Where a bug report opens as a new issue. Nothing is posted until you submit it there.
      </TextSetting>
    </Fold>
  );
}

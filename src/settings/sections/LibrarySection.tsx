import { Library } from 'lucide-preact';
import type { VNode } from 'preact';
import { openLibrary } from '../../services/browser/pages.ts';
import { Button } from '../../ui/components/Button.tsx';
import { Choice } from '../../ui/components/Choice.tsx';
import { changeSettings, settings } from '../../ui/state/settings.ts';
import { Section } from './Section.tsx';

const PERIODS = { 'For ever': 0, '1 year': 365, '90 days': 90, '30 days': 30, '7 days': 7 };

export function LibrarySection(): VNode {
  return (
    <Section id="library" title="Library">
      <div class="field">
        <strong>Keep items on this computer</strong>
        <Choice
          label="Keep items on this computer"
          choices={PERIODS}
          value={settings.value.retentionDays}
          onChange={(retentionDays) => changeSettings({ retentionDays })}
        />
        <div class="hint">
          Older items are deleted a minute after you choose, unless they are pinned or waiting for Drive.
          Their files in Drive stay.
        </div>
      </div>
      <p>
        <Button label="Open Library" icon={Library} onClick={openLibrary} />
      </p>
    </Section>
  );
}

import { Library } from 'lucide-preact';
import type { VNode } from 'preact';
import { counted } from '../../core/format.ts';
import { openLibrary } from '../../services/browser/pages.ts';
import { expiredItems, RETENTION_DELAY_MS } from '../../services/store/retention.ts';
import { Button } from '../../ui/components/Button.tsx';
import { Choice } from '../../ui/components/Choice.tsx';
import { announce, announceFailure, announcement, dismiss } from '../../ui/state/announce.ts';
import { changeSettings, settings } from '../../ui/state/settings.ts';
import { Section } from './Section.tsx';

const PERIODS = { 'For ever': 0, '1 year': 365, '90 days': 90, '30 days': 30, '7 days': 7 };

/** One stray arrow key chooses another period, so this says what the choice is about to delete. */
async function choosePeriod(retentionDays: number): Promise<void> {
  dismiss();
  await changeSettings({ retentionDays });
  const expired = retentionDays > 0 ? await Array.fromAsync(expiredItems(retentionDays)) : [];
  if (expired.length === 0 || settings.value.retentionDays !== retentionDays) return;
  announce(`${counted(expired.length, 'older item')} will be deleted in a minute.`, 'notice', {
    label: 'Keep For Ever',
    run: () => choosePeriod(0),
  });
  const warning = announcement.value;
  setTimeout(() => announcement.value === warning && dismiss(), RETENTION_DELAY_MS);
}

export function LibrarySection(): VNode {
  return (
    <Section id="library" title="Library">
      <div class="field">
        <strong>Keep items on this computer</strong>
        <Choice
          label="Keep items on this computer"
          choices={PERIODS}
          value={settings.value.retentionDays}
          onChange={(days) => choosePeriod(days).catch(announceFailure)}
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

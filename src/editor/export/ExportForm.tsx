import { signal, useSignal } from '@preact/signals';
import { Download } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { fileStem } from '../../core/export/file-name.ts';
import { CLIP_FORMATS, type ClipFormat, type ExportOptions, FORMATS } from '../../core/export/options.ts';
import { Button } from '../../ui/components/Button.tsx';
import { Choice } from '../../ui/components/Choice.tsx';
import { ExportFields } from '../../ui/components/ExportFields.tsx';
import { announceFailure } from '../../ui/state/announce.ts';
import { changeSettings, settings } from '../../ui/state/settings.ts';
import { ClipPart, clipParts } from '../clip/Player.tsx';
import { redactOpenItem } from '../document/redacted.ts';
import { item } from '../document/stored.ts';
import { download } from './download.ts';
import { GuideSwitch } from './GuideSwitch.tsx';
import { typedNames } from './typed-name.ts';

/** Kept while the tab is open. The user's defaults change only in Settings. */
const chosen = signal<ExportOptions | undefined>(undefined);

const CLIP_CHOICES = Object.fromEntries(
  Object.entries(CLIP_FORMATS).map(([format, label]) => [label, format as ClipFormat]),
);

/** The name that a download gets unless the user types one. The same code names the file. */
function useUsualName(): string {
  // Most templates need only the date, so this first guess is usually right.
  const name = useSignal(
    fileStem({ createdAt: item.value?.createdAt ?? 0 }, settings.value.fileNameTemplate),
  );
  useEffect(() => {
    redactOpenItem('file')
      .then(async (redacted) => {
        name.value = await redacted.fileStem();
      })
      .catch(announceFailure);
  }, [item.value, settings.value.fileNameTemplate, clipParts.value?.lines.value]);
  return name.value;
}

export function ExportForm(): VNode | null {
  const capture = item.value;
  const usualName = useUsualName();
  if (!capture) return null;
  const options = chosen.value ?? settings.value.exportOptions;
  // Download itself gives WebM at first, so whoever opens this most likely wants the other format.
  const clipFormat = settings.value.clipFormat ?? 'mp4';
  const { label, extension } =
    capture.kind === 'clip'
      ? { label: CLIP_FORMATS[clipFormat], extension: clipFormat }
      : FORMATS[capture.kind === 'steps' ? 'pdf' : options.format];

  function submit(event: Event & { currentTarget: HTMLFormElement }): Promise<void> {
    event.preventDefault();
    event.currentTarget.closest<HTMLElement>('[popover]')?.hidePopover();
    if (capture?.kind === 'clip') changeSettings({ clipFormat });
    return download({ picture: options });
  }

  return (
    <form class="export-form" onSubmit={submit}>
      <label for="export-name">File name</label>
      <div class="export-name">
        <input
          id="export-name"
          type="text"
          value={typedNames.value[capture.id] ?? usualName}
          placeholder={usualName}
          autocomplete="off"
          spellcheck={false}
          onFocus={({ currentTarget }) => currentTarget.select()}
          onInput={({ currentTarget }) => {
            typedNames.value = { ...typedNames.value, [capture.id]: currentTarget.value };
          }}
        />
        <span class="muted">.{extension}</span>
      </div>
      {capture.kind === 'steps' ? (
        <GuideSwitch set={capture} />
      ) : capture.kind === 'clip' ? (
        <Choice
          label="Format"
          choices={CLIP_CHOICES}
          value={clipFormat}
          onChange={(picked) => changeSettings({ clipFormat: picked })}
        />
      ) : (
        <ExportFields
          options={options}
          onChange={(changed) => {
            chosen.value = changed;
          }}
        />
      )}
      <ClipPart name="BurnInSwitch" />
      <Button type="submit" label={`Download as ${label}`} icon={Download} variant="primary" />
    </form>
  );
}

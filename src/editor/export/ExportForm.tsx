import { signal } from '@preact/signals';
import { Download } from 'lucide-preact';
import type { VNode } from 'preact';
import { fileStem, usesOrigin } from '../../core/export/file-name.ts';
import { CLIP_FORMATS, type ClipFormat, type ExportOptions, FORMATS } from '../../core/export/options.ts';
import { Button } from '../../ui/components/Button.tsx';
import { Choice } from '../../ui/components/Choice.tsx';
import { ExportFields } from '../../ui/components/ExportFields.tsx';
import { settings } from '../../ui/state/settings.ts';
import { ClipPart, clipParts } from '../clip/Player.tsx';
import { item, stepSet } from '../document/stored.ts';
import { view } from '../text/page-text.ts';
import { downloadClip, downloadPicture, typedNames } from './download.ts';
import { GuideSwitch } from './GuideSwitch.tsx';

/** Kept while the tab is open. The user's defaults change only in Settings. */
const chosen = signal<ExportOptions | undefined>(undefined);

const chosenForClips = signal<ClipFormat>('mp4');

const CLIP_CHOICES = Object.fromEntries(
  Object.entries(CLIP_FORMATS).map(([format, label]) => [label, format as ClipFormat]),
);

export function ExportForm(): VNode | null {
  const capture = item.value;
  if (!capture) return null;
  const options = chosen.value ?? settings.value.exportOptions;
  const clipFormat = chosenForClips.value;
  const { label, extension } = capture.clip
    ? { label: CLIP_FORMATS[clipFormat], extension: clipFormat }
    : FORMATS[stepSet.value ? 'pdf' : options.format];
  const { fileNameTemplate: template } = settings.value;
  const usualName = fileStem(
    (usesOrigin(template) && view.value) || { createdAt: capture.createdAt },
    template,
  );

  function submit(event: Event & { currentTarget: HTMLFormElement }): Promise<void> {
    event.preventDefault();
    event.currentTarget.closest<HTMLElement>('[popover]')?.hidePopover();
    if (clipParts.value?.burnsCaptions.value) return clipParts.value.downloadWithCaptions(clipFormat);
    return capture?.clip ? downloadClip(capture, clipFormat) : downloadPicture(options);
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
      {stepSet.value ? (
        <GuideSwitch set={stepSet.value} />
      ) : capture.clip ? (
        <Choice
          label="Format"
          choices={CLIP_CHOICES}
          value={clipFormat}
          onChange={(picked) => {
            chosenForClips.value = picked;
          }}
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

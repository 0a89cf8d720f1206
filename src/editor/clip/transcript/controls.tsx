import { computed, signal } from '@preact/signals';
import { Captions, Copy, FileText, ScrollText } from 'lucide-preact';
import type { VNode } from 'preact';
import { Button } from '../../../ui/components/Button.tsx';
import { Checkbox } from '../../../ui/components/Checkbox.tsx';
import { MenuItem } from '../../../ui/components/Menu.tsx';
import { copyTranscript, saveCaptions } from './exports.ts';
import { isTranscriptOpen, lines, progress, showsCaptions, whyEmpty } from './state.ts';

export function TranscriptButtons(): VNode {
  return (
    <>
      <Button
        label="Show Captions"
        icon={Captions}
        iconOnly
        disabled={lines.value.length === 0}
        aria-pressed={showsCaptions.value && lines.value.length > 0}
        onClick={() => {
          showsCaptions.value = !showsCaptions.value;
        }}
      />
      <Button
        id="transcript-button"
        label="Transcript"
        icon={ScrollText}
        aria-pressed={isTranscriptOpen.value}
        onClick={() => {
          isTranscriptOpen.value = !isTranscriptOpen.value;
        }}
      />
    </>
  );
}

/** The items that a clip adds to the More menu. */
export function CaptionItems(): VNode {
  return (
    <>
      <MenuItem label="Save Captions" icon={Captions} run={() => saveCaptions('vtt')} />
      <MenuItem label="Save SRT Captions" icon={FileText} run={() => saveCaptions('srt')} />
      <MenuItem label="Copy Transcript" icon={Copy} run={copyTranscript} />
      <hr />
    </>
  );
}

const wantsBurnIn = signal(false);

export const burnsCaptions = computed(
  () => wantsBurnIn.value && !whyEmpty.value && (progress.value !== 1 || lines.value.length > 0),
);

export function BurnInSwitch(): VNode {
  return (
    <div title={whyEmpty.value}>
      <Checkbox
        label="Burn in captions"
        checked={burnsCaptions.value}
        disabled={whyEmpty.value !== undefined}
        onChange={(checked) => {
          wantsBurnIn.value = checked;
        }}
      />
    </div>
  );
}

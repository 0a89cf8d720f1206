import type { VNode } from 'preact';
import { CameraCheckbox, MicrophoneCheckbox, QualityChoice } from '../../ui/components/RecordingFields.tsx';
import { Section } from './Section.tsx';

export function RecordingSection(): VNode {
  return (
    <Section id="recording" title="Recording">
      <div class="field">
        <MicrophoneCheckbox />
        <CameraCheckbox />
        <div class="hint">To choose a microphone and try it, click Record in the editor.</div>
      </div>
      <QualityChoice />
    </Section>
  );
}

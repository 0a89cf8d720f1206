import type { VNode } from 'preact';
import { CameraCheckbox, MicrophoneCheckbox, QualityChoice } from '../../ui/components/RecordingFields.tsx';
import { Fold } from './Fold.tsx';

export function RecordingSection(): VNode {
  return (
    <Fold
      id="recording"
      title="Recording"
      hint="Microphone, camera and quality"
      holds={['usesMicrophone', 'usesCamera', 'recordingQuality']}
    >
      <div class="field">
        <MicrophoneCheckbox />
        <CameraCheckbox />
        <div class="hint">To choose a microphone and try it, click Record in the editor.</div>
      </div>
      <QualityChoice />
    </Fold>
  );
}

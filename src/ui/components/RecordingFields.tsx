import type { VNode } from 'preact';
import { QUALITY_NAMES } from '../../core/recording/recording.ts';
import { changeSettings, settings } from '../state/settings.ts';
import { Checkbox } from './Checkbox.tsx';
import { Choice } from './Choice.tsx';

export function MicrophoneCheckbox(): VNode {
  return (
    <Checkbox
      label="Use the microphone"
      checked={settings.value.usesMicrophone}
      onChange={(usesMicrophone) => changeSettings({ usesMicrophone })}
    />
  );
}

export function CameraCheckbox(): VNode {
  return (
    <Checkbox
      label="Show my camera"
      checked={settings.value.usesCamera}
      onChange={(usesCamera) => changeSettings({ usesCamera })}
    />
  );
}

export function QualityChoice(): VNode {
  return (
    <div class="field">
      <strong>Quality</strong>
      <Choice
        label="Clip quality"
        choices={Object.fromEntries(QUALITY_NAMES.map((name) => [name, name]))}
        value={settings.value.recordingQuality}
        onChange={(recordingQuality) => changeSettings({ recordingQuality })}
      />
    </div>
  );
}

import { type Signal, useSignal } from '@preact/signals';
import { Video } from 'lucide-preact';
import type { VNode } from 'preact';
import { messageOf } from '../../core/error-message.ts';
import type { RecordingState } from '../../core/recording/recording.ts';
import { callRecordings } from '../../services/messages/recording-calls.ts';
import { Button } from '../../ui/components/Button.tsx';
import { Choice } from '../../ui/components/Choice.tsx';
import { Dialog } from '../../ui/components/Dialog.tsx';
import { CameraCheckbox, MicrophoneCheckbox, QualityChoice } from '../../ui/components/RecordingFields.tsx';
import { settings } from '../../ui/state/settings.ts';
import { redactOpenItem } from '../document/redacted.ts';
import { picture } from '../document/stored.ts';
import { CameraCheck } from './CameraCheck.tsx';
import { MicrophoneCheck, type MicrophoneStatus } from './MicrophoneCheck.tsx';
import { ownTabId } from './state.ts';
import './panel.css';

const SOURCES = { 'A tab, window or screen': 'display', 'This capture': 'capture' } as const;
const HINTS = {
  display: 'Chrome will ask which tab, window or screen, and whether to include its sound.',
  capture: 'Talk while you draw. The clip shows only the picture, with its blurs and crop.',
};

export function RecordPanel({ isOpen, forTabId }: { isOpen: Signal<boolean>; forTabId?: number }): VNode {
  const source = useSignal<RecordingState['source']>('display');
  const microphone = useSignal<MicrophoneStatus>('asking');
  const [isStarting, problem] = [useSignal(false), useSignal('')];
  const [capture, { usesMicrophone }] = [picture.value?.capture, settings.value];

  async function start(): Promise<void> {
    // The clip will have no text of its own by which to mask its title.
    const origin =
      source.value === 'capture' && capture ? (await redactOpenItem('file')).view.publicOrigin : undefined;
    const { microphoneProblem } = await callRecordings('start', {
      tabId: forTabId ?? (await ownTabId()),
      source: source.value,
      origin,
      usesMicrophone: usesMicrophone && microphone.value === 'ready',
    });
    if (microphoneProblem) {
      microphone.value = { problem: microphoneProblem };
      return;
    }
    isOpen.value = false;
    // That tab may have been closed.
    if (forTabId !== undefined) await chrome.tabs.update(forTabId, { active: true }).catch(() => undefined);
  }

  async function onStart(): Promise<void> {
    isStarting.value = true;
    problem.value = await start().then(() => '', messageOf);
    isStarting.value = false;
  }

  const isWaiting = isStarting.value || (usesMicrophone && microphone.value === 'asking');
  return (
    <Dialog
      title="New Clip"
      isOpen={isOpen}
      actions={
        <Button
          label="Start Recording"
          icon={Video}
          variant="primary"
          disabled={isWaiting}
          onClick={onStart}
        />
      }
    >
      <div class="record-panel">
        <div>
          {capture?.kind === 'picture' && (
            <Choice<RecordingState['source']>
              label="Source"
              choices={SOURCES}
              value={source.value}
              onChange={(chosen) => {
                source.value = chosen;
              }}
            />
          )}
          <p class="muted">{HINTS[source.value]}</p>
        </div>
        <div>
          <MicrophoneCheckbox />
          {usesMicrophone && <MicrophoneCheck status={microphone} />}
        </div>
        <div>
          <CameraCheckbox />
          {settings.value.usesCamera && <CameraCheck />}
        </div>
        <QualityChoice />
        {problem.value && (
          <p class="record-warning" role="alert">
            {problem.value}
          </p>
        )}
      </div>
    </Dialog>
  );
}

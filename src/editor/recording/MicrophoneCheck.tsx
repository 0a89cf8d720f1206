import { type Signal, useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { messageOf } from '../../core/error-message.ts';
import { stopTracks } from '../../services/media/recording/display.ts';
import {
  createSilentAudioContext,
  levelMeter,
  listMicrophones,
  openMicrophone,
} from '../../services/media/voice/microphone.ts';
import { Button } from '../../ui/components/Button.tsx';
import { changeSettings, settings } from '../../ui/state/settings.ts';

export type MicrophoneStatus = 'asking' | 'ready' | { readonly problem: string };

const METER_MS = 80;

/** Asks for the microphone, and shows which one it is and what it hears. */
export function MicrophoneCheck({ status }: { status: Signal<MicrophoneStatus> }): VNode {
  const [devices, level, attempt] = [useSignal<MediaDeviceInfo[]>([]), useSignal(0), useSignal(0)];
  const { microphoneId } = settings.value;
  const tryAgain = (): void => {
    attempt.value++;
  };

  useEffect(() => {
    const [opening, context] = [openMicrophone(microphoneId), createSilentAudioContext()];
    let [isWanted, measure] = [true, (): number => 0];
    const timer = setInterval(() => {
      level.value = measure();
    }, METER_MS);
    const listen = (stream: MediaStream): MicrophoneStatus => {
      measure = levelMeter(context, stream);
      stream.getTracks()[0]?.addEventListener('ended', tryAgain);
      return 'ready';
    };
    status.value = 'asking';
    opening
      .then(listen)
      .catch((error: unknown) => ({ problem: messageOf(error) }))
      .then(async (found) => {
        // If one device is busy, the list still offers the others.
        devices.value = await listMicrophones();
        if (isWanted) status.value = found;
      });
    return () => {
      isWanted = false;
      clearInterval(timer);
      context.close();
      opening.then(stopTracks, () => undefined);
    };
  }, [microphoneId, attempt.value]);

  return (
    <>
      <div class="microphone-check">
        <select
          aria-label="Microphone"
          onChange={({ currentTarget }) => changeSettings({ microphoneId: currentTarget.value })}
        >
          {/* Chrome names no device until the microphone is allowed. */}
          {devices.value.length === 0 && <option value="">Default microphone</option>}
          {devices.value.map(({ deviceId, label }, index) => (
            <option key={deviceId} value={deviceId} selected={deviceId === microphoneId}>
              {label || `Microphone ${index + 1}`}
            </option>
          ))}
        </select>
        <meter aria-label="Microphone level" value={level} />
      </div>
      {status.value === 'asking' && (
        <p class="muted">
          Waiting for the microphone. Allow it if Chrome asks, and your devices will be listed.
        </p>
      )}
      {typeof status.value === 'object' && (
        <div class="record-warning" role="alert">
          <p>
            {status.value.problem} <strong>If you start now, your voice will not be recorded.</strong>
          </p>
          <Button label="Try Again" onClick={tryAgain} />
        </div>
      )}
    </>
  );
}

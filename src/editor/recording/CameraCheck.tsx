import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { messageOf } from '../../core/error-message.ts';
import { listCameras, openCamera } from '../../services/media/camera/open-camera.ts';
import { stopTracks } from '../../services/media/recording/display.ts';
import { Button } from '../../ui/components/Button.tsx';
import { changeSettings, settings } from '../../ui/state/settings.ts';

/** Asks for the camera, and shows which one it is and what it sees. */
export function CameraCheck(): VNode {
  const [devices, problem, attempt] = [useSignal<MediaDeviceInfo[]>(), useSignal(''), useSignal(0)];
  const video = useRef<HTMLVideoElement>(null);
  const { cameraId } = settings.value;

  useEffect(() => {
    const opening = openCamera(cameraId);
    opening
      .then(async (stream) => {
        if (video.current) video.current.srcObject = stream;
        devices.value = await listCameras();
      })
      .catch((error: unknown) => {
        problem.value = messageOf(error);
      });
    return () => void opening.then(stopTracks, () => undefined);
  }, [cameraId, attempt.value]);

  function tryAgain(): void {
    problem.value = '';
    attempt.value++;
  }

  if (problem.value) {
    return (
      <div class="record-warning" role="alert">
        <p>
          {problem.value} <strong>If you start now, the clip will have no bubble.</strong>
        </p>
        <Button label="Try Again" onClick={tryAgain} />
      </div>
    );
  }
  return (
    <div class="camera-check">
      <video ref={video} autoplay muted aria-label="Camera preview" />
      {!devices.value ? (
        <p class="muted">Waiting for the camera. Allow it if Chrome asks.</p>
      ) : (
        <select
          aria-label="Camera"
          onChange={({ currentTarget }) => changeSettings({ cameraId: currentTarget.value })}
        >
          {devices.value.length === 0 && <option value="">Default camera</option>}
          {devices.value.map(({ deviceId, label }) => (
            <option key={deviceId} value={deviceId} selected={deviceId === cameraId}>
              {label}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}

import { effect } from '@preact/signals';
import { type CameraFrame, cameraFrameOf } from '../../../services/render/paint-bubble.ts';
import { cameraIdOf } from '../../../services/store/camera.ts';
import { loadImage } from '../../../services/store/images.ts';
import { announceFailure } from '../../../ui/state/announce.ts';
import { sourceId } from '../../document/stored.ts';

const MAX_DRIFT_SECONDS = 0.15;

/**
 * Plays the camera's video in step with `screen`, and calls `onSeeked` when it has caught up. Returns a function that
 * gives its present frame.
 */
export function followWithCamera(
  screen: HTMLVideoElement,
  onSeeked: () => void,
): () => CameraFrame | undefined {
  const camera = Object.assign(document.createElement('video'), { muted: true });

  function keepInStep(): void {
    if (!camera.readyState) return;
    const seconds = Math.min(screen.currentTime, camera.duration);
    const allowedDrift = screen.paused || screen.seeking ? 0.001 : MAX_DRIFT_SECONDS * screen.playbackRate;
    if (Math.abs(camera.currentTime - seconds) > allowedDrift) camera.currentTime = seconds;
    camera.playbackRate = screen.playbackRate;
    // Playing a video that is at its end would start it again. A pause rejects a pending play, which is no error.
    if (screen.paused || seconds >= camera.duration || camera.ended) camera.pause();
    else camera.play().catch(() => undefined);
  }

  for (const type of ['play', 'pause', 'seeking', 'timeupdate', 'ratechange'])
    screen.addEventListener(type, keepInStep);
  camera.addEventListener('loadeddata', () => {
    // A video gives a canvas its first frame only after a seek.
    camera.currentTime = screen.currentTime;
    keepInStep();
  });
  camera.addEventListener('seeked', onSeeked);

  effect(() => {
    URL.revokeObjectURL(camera.src);
    camera.removeAttribute('src');
    camera.load();
    if (!sourceId.value) return;
    loadImage(cameraIdOf(sourceId.value)).then((stored) => {
      if (stored) camera.src = URL.createObjectURL(stored.blob);
    }, announceFailure);
  });

  return () => (camera.readyState ? cameraFrameOf(camera) : undefined);
}

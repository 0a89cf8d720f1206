import { batch, computed, effect, signal, untracked } from '@preact/signals';
import { type Capture, newCapture, type Trim, trimOf } from '../../core/capture/capture.ts';
import { exportedTime, keptParts, nearestKeptTime } from '../../core/clip/clip-time.ts';
import { clamp } from '../../core/geometry/geometry.ts';
import { editorUrl } from '../../services/browser/pages.ts';
import { toContext } from '../../services/render/canvas.ts';
import { atItsMoment } from '../../services/render/moment.ts';
import { withBubble } from '../../services/render/paint-bubble.ts';
import { frameOfVideo, UNPLAYABLE } from '../../services/render/video-frame.ts';
import { addCapture } from '../../services/store/captures.ts';
import { loadSource } from '../../services/store/images.ts';
import { announce, announceFailure } from '../../ui/state/announce.ts';
import { openingPosition, playedFrame, playedSeconds, stillPicture } from '../document/frame.ts';
import { shownPicture } from '../document/preview.ts';
import { currentClip, sourceId } from '../document/stored.ts';
import { followWithCamera } from './camera/camera-video.ts';

/** This element shows the unredacted clip, so it is never on screen. The stage paints its frames under the marks. */
const video = document.body.appendChild(Object.assign(document.createElement('video'), { hidden: true }));

export const position = signal(openingPosition.peek());
export const isPlaying = signal(false);
export const trim = computed<Trim | undefined>(
  () => shownPicture.value && trimOf(shownPicture.value.capture),
);

/** The first moment from this one on that is kept, if there is one. */
const nextKeptTime = (seconds: number): number | undefined =>
  keptParts({ trim: trim.value }, { start: seconds, end: Infinity })[0]?.start;

/** The element rounds a time that it is given, so it may report one just before the end of a cut. */
const ROUNDING_SECONDS = 0.0001;

function isOnKeptFrame(): boolean {
  const seconds = video.currentTime + ROUNDING_SECONDS;
  return nextKeptTime(seconds) === seconds;
}

const cameraFrame = followWithCamera(video, showFrame);

function showFrame(): void {
  const capture = shownPicture.value?.capture;
  if (
    capture?.kind !== 'clip' ||
    video.readyState < video.HAVE_CURRENT_DATA ||
    video.seeking ||
    !isOnKeptFrame()
  )
    return;
  const shown = playedFrame.value;
  batch(() => {
    playedFrame.value = withBubble(
      frameOfVideo(video, capture.source),
      capture,
      cameraFrame(),
      video.currentTime,
    );
    playedSeconds.value = video.currentTime;
  });
  shown?.close();
}

/** The playhead may stand in a cut. The picture is then of the nearest moment that is kept. */
export function seek(seconds: number): void {
  position.value = clamp(seconds, trim.value?.start ?? 0, trim.value?.end ?? 0);
  video.currentTime = nearestKeptTime({ trim: trim.value }, position.value);
}

function followPlayback(): void {
  if (video.paused) return;
  if (isOnKeptFrame()) {
    position.value = video.currentTime;
    return;
  }
  const next = nextKeptTime(video.currentTime);
  if (next === undefined) video.pause();
  seek(next ?? Infinity);
}

function paintWhilePlaying(): void {
  const before = position.value;
  followPlayback();
  if (position.value !== before) showFrame();
  if (!video.paused) requestAnimationFrame(paintWhilePlaying);
}

export function togglePlay(): void {
  if (!video.paused) {
    video.pause();
    return;
  }
  const clip = { trim: trim.value };
  const isAtEnd = video.ended || exportedTime(clip, Infinity) - exportedTime(clip, position.value) <= 0.05;
  seek(nextKeptTime(isAtEnd ? 0 : position.value) ?? 0);
  // A pause that comes before the start rejects this, and is no failure.
  video.play().catch(() => undefined);
}

/** The new capture keeps the clip's blurs and crop, still editable. */
export async function takeFrame(): Promise<void> {
  video.pause();
  const { capture, bitmap } = atItsMoment(await stillPicture());
  const id = crypto.randomUUID();
  const taken: Capture = {
    ...newCapture(id, { ...capture.source, id }, capture.origin),
    crop: capture.crop,
    background: capture.background,
    shapes: capture.shapes,
  };
  await addCapture(taken, { blob: await toContext(await createImageBitmap(bitmap)).canvas.convertToBlob() });
  await chrome.tabs.create({ url: editorUrl({ id }) });
}

for (const type of ['play', 'pause'])
  video.addEventListener(type, () => {
    isPlaying.value = !video.paused;
  });
video.addEventListener('play', paintWhilePlaying);
// A tab in the background paints nothing, but still has to skip cuts and stop at the trim.
video.addEventListener('timeupdate', followPlayback);
video.addEventListener('seeked', showFrame);
video.addEventListener('loadeddata', () => seek(position.value));
video.addEventListener('error', () => announce(UNPLAYABLE, 'failure'));

effect(() => {
  const capture = sourceId.value && currentClip.peek();
  playedFrame.value = undefined;
  if (!capture) return;
  loadSource(capture).then(({ blob }) => {
    URL.revokeObjectURL(video.src);
    video.src = URL.createObjectURL(blob);
  }, announceFailure);
});

effect(() => {
  const { isMuted = false, speed = 1 } = trim.value ?? {};
  video.muted = isMuted;
  // Loading a source resets the rate to the default one.
  video.defaultPlaybackRate = speed;
  video.playbackRate = speed;
  if (video.readyState >= video.HAVE_METADATA && (video.paused || !isOnKeptFrame())) seek(position.peek());
});

/** The bubble is part of the frame, so the frame is painted again when it moves. */
const bubblePlace = computed(() => {
  const capture = shownPicture.value?.capture;
  return (
    capture?.kind === 'clip' &&
    capture.clip.cameraSeconds &&
    JSON.stringify([capture.bubble, capture.crop, capture.zooms])
  );
});

effect(() => {
  if (bubblePlace.value) untracked(showFrame);
});

import { batch, computed, effect, signal } from '@preact/signals';
import { type Capture, newCapture, type Trim, trimOf } from '../../core/capture/capture.ts';
import { clamp } from '../../core/geometry/geometry.ts';
import { editorUrl } from '../../services/browser/pages.ts';
import { toContext } from '../../services/render/canvas.ts';
import { frameOfVideo, UNPLAYABLE } from '../../services/render/video-frame.ts';
import { addCapture } from '../../services/store/captures.ts';
import { loadSource } from '../../services/store/images.ts';
import { announce, announceFailure } from '../../ui/state/announce.ts';
import { openingPosition, playedFrame, playedSeconds, stillPicture } from '../document/frame.ts';
import { shownPicture } from '../document/preview.ts';
import { picture, sourceId } from '../document/stored.ts';

/** This element shows the unredacted clip, so it is never on screen. The stage paints its frames under the marks. */
const video = document.body.appendChild(Object.assign(document.createElement('video'), { hidden: true }));

export const position = signal(openingPosition.peek());
export const isPlaying = signal(false);
export const trim = computed<Trim | undefined>(
  () => shownPicture.value && trimOf(shownPicture.value.capture),
);

function showFrame(): void {
  const source = picture.value?.capture.source;
  if (!source || video.readyState < video.HAVE_CURRENT_DATA) return;
  const shown = playedFrame.value;
  batch(() => {
    playedFrame.value = frameOfVideo(video, source);
    playedSeconds.value = video.currentTime;
  });
  shown?.close();
}

export function seek(seconds: number): void {
  position.value = clamp(seconds, trim.value?.start ?? 0, trim.value?.end ?? 0);
  video.currentTime = position.value;
}

function followPlayback(): void {
  if (video.paused) return;
  const { end = 0 } = trim.value ?? {};
  position.value = Math.min(video.currentTime, end);
  if (video.currentTime >= end) video.pause();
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
  const isAtEnd = video.ended || position.value >= (trim.value?.end ?? 0) - 0.05;
  seek(isAtEnd ? 0 : position.value);
  // A pause that comes before the start rejects this, and is no failure.
  video.play().catch(() => undefined);
}

/** The new capture keeps the clip's blurs and crop, still editable. */
export async function takeFrame(): Promise<void> {
  video.pause();
  const { capture, bitmap } = await stillPicture();
  const id = crypto.randomUUID();
  const taken: Capture = {
    ...newCapture(id, { ...capture.source, id }, capture.origin),
    crop: capture.crop,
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
// A tab in the background paints nothing, but still has to stop at the trim.
video.addEventListener('timeupdate', followPlayback);
video.addEventListener('seeked', showFrame);
video.addEventListener('loadeddata', () => seek(position.value));
video.addEventListener('error', () => announce(UNPLAYABLE, 'failure'));

effect(() => {
  const capture = sourceId.value && picture.peek()?.capture;
  playedFrame.value = undefined;
  if (!capture) return;
  loadSource(capture).then(({ blob }) => {
    URL.revokeObjectURL(video.src);
    video.src = URL.createObjectURL(blob);
  }, announceFailure);
});

effect(() => {
  const { start = 0, end = 0, isMuted = false } = trim.value ?? {};
  video.muted = isMuted;
  if (position.peek() < start || position.peek() > end) seek(position.peek());
});

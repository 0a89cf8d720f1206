import { sleep } from '../../core/async/sleep.ts';
import { QUALITIES, type Quality } from '../../core/recording/recording.ts';
import { pickDisplay, stopTracks } from '../../services/media/recording/display.ts';
import type { FrameSource } from '../../services/media/recording/frame-source.ts';
import { createPaddingRemover } from '../../services/media/recording/padding.ts';
import { openCaptureFeed } from '../../services/messages/recording-calls.ts';

const REFRESH_INTERVAL_MS = 200;

/**
 * A still tab sends one frame, which may pass before anything reads the track. Chrome sends another for each new
 * reader, but its frame rate limit discards that one if it follows the first too closely. So readers are added
 * until a frame gets through.
 */
async function requestFirstFrame(track: MediaStreamVideoTrack, frames: FrameSource): Promise<void> {
  const arrivesSoon = (): Promise<boolean> =>
    Promise.race([frames.hasFrame.then(() => true), sleep(REFRESH_INTERVAL_MS).then(() => false)]);
  let hasArrived = await arrivesSoon();
  while (!hasArrived && track.readyState === 'live') {
    const reader = new MediaStreamTrackProcessor({ track }).readable.getReader();
    const reading = reader.read().then(({ value }) => value?.close());
    hasArrived = await arrivesSoon();
    await Promise.allSettled([reader.cancel(), reading]);
  }
}

/**
 * Feeds the screen, window or tab that the user picks into `frames` until `stopController` is aborted. Cancel
 * and "Stop sharing" abort it too. `onError` is called if the frames can no longer be read.
 */
export async function streamDisplay(
  frames: FrameSource,
  quality: Quality,
  stopController: AbortController,
  onError: () => void,
): Promise<MediaStream | undefined> {
  const { width, height, frameRate } = QUALITIES[quality];
  const picking = pickDisplay({
    video: { width: { max: width }, height: { max: height }, frameRate: { max: frameRate } },
    // These filters are meant for speech, and would distort music.
    audio: { echoCancellation: false, noiseSuppression: false, autoGainControl: false },
    systemAudio: 'include',
    surfaceSwitching: 'include',
  } as DisplayMediaStreamOptions);
  const cancelled = Promise.withResolvers<undefined>();
  stopController.signal.addEventListener('abort', () => {
    cancelled.resolve(undefined);
    picking.then(stopTracks, () => undefined);
  });
  const stream = await Promise.race([picking, cancelled.promise]);
  const track = stream?.getVideoTracks()[0];
  if (!track) return void stopController.abort();
  track.addEventListener('ended', () => stopController.abort());
  const removePadding = createPaddingRemover();
  new MediaStreamTrackProcessor({ track }).readable
    .pipeTo(new WritableStream({ write: async (frame) => frames.push(await removePadding(frame)) }))
    .catch(onError);
  // Without it, the clip starts at the first frame that the screen sends by itself.
  requestFirstFrame(track, frames).catch(() => undefined);
  return stream;
}

/** Feeds the pictures that the editor sends into `frames` until `stopController` is aborted. */
export function streamCapture(frames: FrameSource, stopController: AbortController): undefined {
  const feed = openCaptureFeed();
  feed.onmessage = ({ data }: MessageEvent<ImageBitmap>): void => {
    frames.push(new VideoFrame(data, { timestamp: 0 }));
    data.close();
    feed.postMessage('next');
  };
  feed.postMessage('next');
  stopController.signal.addEventListener('abort', () => feed.close());
}

/**
 * Mixes the streams' audio into one track, which carries on if one of them ends. Returns undefined if none
 * has audio.
 */
export function mixAudio(
  context: AudioContext,
  streams: readonly (MediaStream | undefined)[],
): MediaStreamTrack | undefined {
  const tracks = streams.flatMap((stream) => stream?.getAudioTracks() ?? []);
  if (tracks.length === 0) return undefined;
  const mixed = context.createMediaStreamDestination();
  for (const track of tracks) context.createMediaStreamSource(new MediaStream([track])).connect(mixed);
  return mixed.stream.getAudioTracks()[0];
}

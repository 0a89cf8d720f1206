import { QUALITIES, type Quality } from '../../core/recording.ts';
import { openCaptureFeed } from '../../services/media/capture-feed.ts';
import { pickDisplay, release } from '../../services/media/display.ts';
import type { LivePicture } from '../../services/media/recorder/live-picture.ts';

/** Shows what the user picks on `picture` until `ending` is aborted, and aborts it on Cancel or "Stop sharing". */
export async function showDisplay(
  picture: LivePicture,
  quality: Quality,
  ending: AbortController,
): Promise<MediaStream | undefined> {
  const { width, height, frameRate } = QUALITIES[quality];
  const picking = pickDisplay({
    video: { width: { max: width }, height: { max: height }, frameRate: { max: frameRate } },
    // These are meant for a voice, and would spoil music.
    audio: { echoCancellation: false, noiseSuppression: false, autoGainControl: false },
    systemAudio: 'include',
    surfaceSwitching: 'include',
  } as DisplayMediaStreamOptions);
  const cancelled = Promise.withResolvers<undefined>();
  ending.signal.addEventListener('abort', () => {
    cancelled.resolve(undefined);
    picking.then(release, () => undefined);
  });
  const stream = await Promise.race([picking, cancelled.promise]);
  const track = stream?.getVideoTracks()[0];
  if (!track) return void ending.abort();
  track.addEventListener('ended', () => ending.abort());
  new MediaStreamTrackProcessor({ track }).readable
    .pipeTo(new WritableStream({ write: (frame) => picture.show(frame) }))
    .catch(() => ending.abort());
  return stream;
}

/** Shows what the editor sends on `picture` until `ending` is aborted. */
export function showCapture(picture: LivePicture, ending: AbortController): undefined {
  const feed = openCaptureFeed();
  feed.onmessage = ({ data }: MessageEvent<ImageBitmap>): void => {
    picture.show(new VideoFrame(data, { timestamp: 0 }));
    data.close();
    feed.postMessage('next');
  };
  feed.postMessage('next');
  ending.signal.addEventListener('abort', () => feed.close());
}

import { sleep, withTimeout } from '../../core/async/sleep.ts';
import type { Size } from '../../core/geometry/geometry.ts';
import { pointInClip } from '../../core/recording/clicks.ts';
import { COUNTDOWN_SECONDS, QUALITIES } from '../../core/recording/recording.ts';
import { UNTITLED_CLIP } from '../../core/speech/title.ts';
import { chooseEncoding, type Encoding } from '../../services/media/recording/choose-encoding.ts';
import { stopTracks } from '../../services/media/recording/display.ts';
import { FrameSource } from '../../services/media/recording/frame-source.ts';
import { Recorder } from '../../services/media/recording/recorder.ts';
import { createSilentAudioContext } from '../../services/media/voice/microphone.ts';
import { serve } from '../../services/messages/channel.ts';
import type { RecorderCalls, RecordingPlan } from '../../services/messages/recording-calls.ts';
import { addClick, beginRecording } from '../../services/store/recordings.ts';
import { CameraRecorder } from './camera.ts';
import { createChunkWriter } from './chunk-writer.ts';
import { findPickedTab } from './picked-tab.ts';
import { mixAudio, streamCapture, streamDisplay } from './sources.ts';
import type { StateReporter } from './state-reporter.ts';

const FIRST_FRAME_TIMEOUT_MS = 10_000;
/** This gives the countdown time to leave the screen, so that it is not in the first frames. */
const COUNTDOWN_CLEAR_MS = 150;
const OPUS_SAMPLE_RATE = 48_000;
const NO_FRAME_MESSAGE =
  'Recording did not start, as the browser gave no picture. Restore the window if it is minimised, and try again.';
const ENCODER_FAILED_NOTICE =
  'Recording stopped early, as the browser could not encode it. Try a lower quality.';
const PICTURE_LOST_NOTICE = 'Recording stopped, as the browser no longer gave a picture of what you picked.';
const MICROPHONE_LOST_NOTICE =
  'The microphone was disconnected while you recorded, so the rest of this clip lacks your voice.';

async function encodingFor(frames: FrameSource, bitRate: number): Promise<Encoding> {
  await withTimeout(FIRST_FRAME_TIMEOUT_MS, frames.hasFrame, NO_FRAME_MESSAGE);
  const frame = frames.frameAt(frames.size);
  return chooseEncoding(frame, bitRate).finally(() => frame.close());
}

/**
 * Runs a recording from the picker until the last chunk is stored and every track is stopped. Returns a
 * notice for the user, if there is one.
 */
export async function recordSession(
  id: string,
  plan: RecordingPlan,
  microphone: MediaStream | undefined,
  reporter: StateReporter,
): Promise<string | undefined> {
  const [stopController, frames, audioContext] = [
    new AbortController(),
    new FrameSource(),
    createSilentAudioContext(OPUS_SAMPLE_RATE),
  ];
  const stopped = new Promise<void>((resolve) =>
    stopController.signal.addEventListener('abort', () => resolve()),
  );
  let recorder: Recorder | undefined;
  let size: Size | undefined;
  let camera: CameraRecorder | undefined;
  let notice: string | undefined;
  const stopWithNotice = (reason: string): void => {
    notice ??= reason;
    stopController.abort();
  };
  const stopServing = serve<RecorderCalls>('recorder', {
    pause() {
      if (!recorder?.isRunning) return;
      recorder.pause();
      camera?.pause();
      reporter.enter('paused');
    },
    resume() {
      if (reporter.state.phase !== 'paused') return;
      recorder?.resume();
      camera?.resume();
      reporter.enter('recording');
    },
    stop: () => stopController.abort(),
    async clicked({ viewport, seconds, ...point }) {
      if (size) await addClick(id, { ...pointInClip(point, viewport, size), seconds });
    },
    still: () => (recorder?.isRunning ? frames.still() : undefined),
  });
  microphone?.getTracks()[0]?.addEventListener('ended', () => reporter.update({ microphone: 'lost' }));

  try {
    reporter.enter('picking');
    const display =
      plan.source === 'display'
        ? await streamDisplay(frames, plan.quality, stopController, () => stopWithNotice(PICTURE_LOST_NOTICE))
        : streamCapture(frames, stopController);
    const tab = await findPickedTab(display, frames);
    if (stopController.signal.aborted) return notice;
    reporter.update({ pickedTabId: tab?.id });
    reporter.enter('countdown');
    if (plan.cameraId !== null) camera = new CameraRecorder(id, plan.cameraId);
    const sound = mixAudio(audioContext, [display, microphone]);
    const { frameRate, bitRate } = QUALITIES[plan.quality];
    const choosing = encodingFor(frames, bitRate);
    await Promise.race([
      stopped,
      Promise.all([choosing, camera?.ready, sleep(COUNTDOWN_SECONDS * 1000 - COUNTDOWN_CLEAR_MS)]),
    ]);
    if (stopController.signal.aborted) return notice;

    const encoding = await choosing;
    size = frames.size;
    const origin = plan.origin ?? {
      title: tab?.title || UNTITLED_CLIP,
      url: '',
      ...(tab && { isRecordedTab: true }),
    };
    await beginRecording(id, { size, origin, createdAt: Date.now(), hasSound: sound !== undefined });
    const chunks = createChunkWriter(id, stopWithNotice);
    const onError = (): void => stopWithNotice(ENCODER_FAILED_NOTICE);
    recorder = new Recorder({
      frames,
      size,
      frameRate,
      bitRate,
      encoding,
      audioTrack: sound,
      onChunk: chunks.write,
      onError,
    });
    reporter.enter('recording');
    await sleep(COUNTDOWN_CLEAR_MS);
    await Promise.all([recorder.start(), camera?.start()]);
    reporter.update({ since: Date.now() });

    await stopped;
    reporter.enter('finishing');
    await Promise.all([recorder.stop().catch(onError), camera?.stop()]);
    await chunks.written();
    return notice ?? (reporter.state.microphone === 'lost' ? MICROPHONE_LOST_NOTICE : camera?.notice);
  } finally {
    stopServing();
    stopController.abort();
    stopTracks(microphone);
    camera?.stop();
    frames.close();
    audioContext.close();
  }
}

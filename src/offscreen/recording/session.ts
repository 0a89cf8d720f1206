import { sleep, withTimeout } from '../../core/async/sleep.ts';
import type { Gap, GapKind } from '../../core/gaps/gap.ts';
import type { Size } from '../../core/geometry/geometry.ts';
import { pointInClip } from '../../core/recording/clicks.ts';
import { COUNTDOWN_SECONDS, QUALITIES } from '../../core/recording/recording.ts';
// biome-ignore lint/style/noRestrictedImports: a screen that is being recorded has no edits yet
import { asRedacted } from '../../core/redaction/brand.ts';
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

async function encodingFor(frames: FrameSource, bitRate: number): Promise<Encoding> {
  await withTimeout(FIRST_FRAME_TIMEOUT_MS, frames.hasFrame, NO_FRAME_MESSAGE);
  const frame = frames.frameAt(frames.size);
  return chooseEncoding(frame, bitRate).finally(() => frame.close());
}

/**
 * Runs a recording from the picker until the last chunk is stored and every track is stopped. Returns
 * what the clip lacks.
 */
export async function recordSession(
  id: string,
  plan: RecordingPlan,
  microphone: MediaStream | undefined,
  reporter: StateReporter,
): Promise<Gap[]> {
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
  const gaps: Gap[] = [];
  const stopEarly = (reason: GapKind): void => {
    if (gaps.length === 0) gaps.push({ kind: reason });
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
    still: () => (recorder?.isRunning ? frames.still()?.then(asRedacted) : undefined),
  });
  microphone?.getTracks()[0]?.addEventListener('ended', () => reporter.update({ microphone: 'lost' }));

  try {
    reporter.enter('picking');
    const display =
      plan.source === 'display'
        ? await streamDisplay(frames, plan.quality, stopController, () => stopEarly('picture-lost'))
        : streamCapture(frames, stopController);
    const tab = await findPickedTab(display, frames);
    if (stopController.signal.aborted) return gaps;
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
    if (stopController.signal.aborted) return gaps;

    const encoding = await choosing;
    size = frames.size;
    const origin = plan.origin ?? {
      title: tab?.title || UNTITLED_CLIP,
      url: '',
      ...(tab && { isRecordedTab: true }),
    };
    await beginRecording(id, { size, origin, createdAt: Date.now(), hasSound: sound !== undefined });
    const chunks = createChunkWriter(id, stopEarly);
    const onError = (): void => stopEarly('encoder-failed');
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
    // The clock stays at zero until the recorder runs, which on a busy machine can be seconds from now.
    reporter.update({ phase: 'recording', since: Number.MAX_SAFE_INTEGER });
    await sleep(COUNTDOWN_CLEAR_MS);
    await Promise.all([recorder.start(), camera?.start()]);
    reporter.update({ since: Date.now() });

    await stopped;
    reporter.enter('finishing');
    await Promise.all([recorder.stop().catch(onError), camera?.stop()]);
    await chunks.written();
    if (reporter.state.microphone === 'lost') gaps.push({ kind: 'microphone-lost' });
    return camera?.gap ? [...gaps, camera.gap] : gaps;
  } finally {
    stopServing();
    stopController.abort();
    stopTracks(microphone);
    camera?.stop();
    frames.close();
    audioContext.close();
  }
}

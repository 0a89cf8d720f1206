import { COUNTDOWN_SECONDS, elapsedMs, QUALITIES } from '../../core/recording.ts';
import { sleep, within } from '../../core/sleep.ts';
import { release } from '../../services/media/display.ts';
import { silentContext } from '../../services/media/microphone.ts';
import { mixSound } from '../../services/media/mix.ts';
import { SteadyVideo } from '../../services/media/steady-video.ts';
import { serve } from '../../services/messages/channel.ts';
import type { RecorderCalls, RecordingPlan } from '../../services/messages/recording-calls.ts';
import { beginRecording } from '../../services/store/recordings.ts';
import type { Progress } from './progress.ts';
import { showCapture, showDisplay } from './sources.ts';
import { writeChunks } from './write-chunks.ts';

const PATIENCE_MS = 10_000;
/** An encoder that is stopped at once gives nothing. */
const SHORTEST_MS = 500;
const KEY_FRAME_MS = 2000;
const VOICE_CUT_SHORT =
  'The microphone was disconnected while you recorded, so the rest of this clip lacks your voice.';
/** Time for the countdown to leave the screen, so that it is not in the first frames. */
const CLEARING_MS = 150;

function createRecorder(
  video: MediaStreamTrack,
  sound: MediaStreamTrack[],
  { quality }: RecordingPlan,
): MediaRecorder {
  return new MediaRecorder(new MediaStream([video, ...sound]), {
    mimeType: `video/webm;codecs=vp8${sound.length > 0 ? ',opus' : ''}`,
    videoBitsPerSecond: QUALITIES[quality].bitRate,
    videoKeyFrameIntervalDuration: KEY_FRAME_MS,
  } as MediaRecorderOptions);
}

/** From the picker until the last chunk is stored and every track is released. Gives what the user should know. */
export async function recordSession(
  id: string,
  plan: RecordingPlan,
  microphone: MediaStream | undefined,
  progress: Progress,
): Promise<string | undefined> {
  const [ending, video, audio] = [new AbortController(), new SteadyVideo(), silentContext()];
  const ended = new Promise<void>((resolve) => ending.signal.addEventListener('abort', () => resolve()));
  let recorder: MediaRecorder | undefined;
  const stopServing = serve<RecorderCalls>('recorder', {
    pause() {
      if (recorder?.state !== 'recording') return;
      video.repeat();
      recorder.pause();
      progress.enter('paused');
    },
    resume() {
      if (recorder?.state !== 'paused') return;
      recorder.resume();
      video.repeat();
      progress.enter('recording');
    },
    stop: () => ending.abort(),
    still: () => (recorder?.state === 'recording' ? video.still() : undefined),
  });
  microphone?.getTracks()[0]?.addEventListener('ended', () => progress.change({ microphone: 'lost' }));

  try {
    progress.enter('picking');
    const display =
      plan.source === 'display' ? await showDisplay(video, plan.quality, ending) : showCapture(video, ending);
    if (ending.signal.aborted) return undefined;
    progress.enter('countdown');
    const hasFrame = within(
      PATIENCE_MS,
      video.hasFrame,
      'There is nothing to see there. Restore the window if it is minimised, and try again.',
    );
    await Promise.race([ended, Promise.all([hasFrame, sleep(COUNTDOWN_SECONDS * 1000 - CLEARING_MS)])]);
    if (ending.signal.aborted) return undefined;

    const sound = mixSound(audio, [display, microphone]);
    await beginRecording(id, {
      size: video.fixSize(),
      origin: plan.origin ?? { title: 'Recording', url: '' },
      createdAt: Date.now(),
      hasSound: sound.length > 0,
    });
    recorder = createRecorder(video.track, sound, plan);
    progress.enter('recording');
    await sleep(CLEARING_MS);
    progress.change({ since: Date.now() });
    const written = writeChunks(id, recorder, () => elapsedMs(progress.state) / 1000);
    video.repeat();
    await Promise.race([Promise.all([ended, sleep(SHORTEST_MS)]), written]);
    progress.enter('finishing');
    recorder.stop();
    return (await written) ?? (progress.state.microphone === 'lost' ? VOICE_CUT_SHORT : undefined);
  } finally {
    stopServing();
    ending.abort();
    release(microphone);
    video.close();
    audio.close();
  }
}

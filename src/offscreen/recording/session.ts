import { COUNTDOWN_SECONDS, QUALITIES } from '../../core/recording.ts';
import { sleep, within } from '../../core/sleep.ts';
import { release } from '../../services/media/display.ts';
import { silentContext } from '../../services/media/microphone.ts';
import { mixSound } from '../../services/media/mix.ts';
import { LivePicture } from '../../services/media/recorder/live-picture.ts';
import { Recorder } from '../../services/media/recorder/recorder.ts';
import { serve } from '../../services/messages/channel.ts';
import type { RecorderCalls, RecordingPlan } from '../../services/messages/recording-calls.ts';
import { beginRecording } from '../../services/store/recordings.ts';
import { chunkWriter } from './chunk-writer.ts';
import type { Progress } from './progress.ts';
import { showCapture, showDisplay } from './sources.ts';

const PATIENCE_MS = 10_000;
/** Time for the countdown to leave the screen, so that it is not in the first frames. */
const CLEARING_MS = 150;
const OPUS_SAMPLE_RATE = 48_000;
const NOTHING_TO_SEE = 'There is nothing to see there. Restore the window if it is minimised, and try again.';
const NOT_ENCODED = 'Recording stopped early, as the browser could not encode it. Try a lower quality.';
const VOICE_CUT_SHORT =
  'The microphone was disconnected while you recorded, so the rest of this clip lacks your voice.';

/** From the picker until the last chunk is stored and every track is released. Gives what the user should know. */
export async function recordSession(
  id: string,
  plan: RecordingPlan,
  microphone: MediaStream | undefined,
  progress: Progress,
): Promise<string | undefined> {
  const [ending, picture, audio] = [
    new AbortController(),
    new LivePicture(),
    silentContext(OPUS_SAMPLE_RATE),
  ];
  const ended = new Promise<void>((resolve) => ending.signal.addEventListener('abort', () => resolve()));
  let recorder: Recorder | undefined;
  let notice: string | undefined;
  const stopBecause = (reason: string): void => {
    notice ??= reason;
    ending.abort();
  };
  const stopServing = serve<RecorderCalls>('recorder', {
    pause() {
      if (!recorder?.isRunning) return;
      recorder.pause();
      progress.enter('paused');
    },
    resume() {
      if (progress.state.phase !== 'paused') return;
      recorder?.resume();
      progress.enter('recording');
    },
    stop: () => ending.abort(),
    still: () => (recorder?.isRunning ? picture.still() : undefined),
  });
  microphone?.getTracks()[0]?.addEventListener('ended', () => progress.change({ microphone: 'lost' }));

  try {
    progress.enter('picking');
    const display =
      plan.source === 'display'
        ? await showDisplay(picture, plan.quality, ending)
        : showCapture(picture, ending);
    if (ending.signal.aborted) return undefined;
    progress.enter('countdown');
    const sound = mixSound(audio, [display, microphone]);
    const hasFrame = within(PATIENCE_MS, picture.hasFrame, NOTHING_TO_SEE);
    await Promise.race([ended, Promise.all([hasFrame, sleep(COUNTDOWN_SECONDS * 1000 - CLEARING_MS)])]);
    if (ending.signal.aborted) return undefined;

    const { size } = picture;
    const origin = plan.origin ?? { title: 'Recording', url: '' };
    await beginRecording(id, { size, origin, createdAt: Date.now(), hasSound: sound !== undefined });
    const { frameRate, bitRate } = QUALITIES[plan.quality];
    const chunks = chunkWriter(id, stopBecause);
    const onError = (): void => stopBecause(NOT_ENCODED);
    recorder = new Recorder({ picture, size, frameRate, bitRate, sound, onChunk: chunks.write, onError });
    progress.enter('recording');
    await sleep(CLEARING_MS);
    await recorder.start();
    progress.change({ since: Date.now() });

    await ended;
    progress.enter('finishing');
    await recorder.stop().catch(onError);
    await chunks.written();
    return notice ?? (progress.state.microphone === 'lost' ? VOICE_CUT_SHORT : undefined);
  } finally {
    stopServing();
    ending.abort();
    release(microphone);
    picture.close();
    audio.close();
  }
}

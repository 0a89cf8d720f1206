// Recognises English speech on this computer. The models run in a worker, which starts on first use and ends when idle.
import { Semaphore } from '../../core/async/semaphore.ts';
import { SpeechSegmenter } from '../../core/speech/voice-activity.ts';
import type { DetectorState } from './silero.ts';
import type { SpeechReply, SpeechResults, SpeechTask } from './worker.ts';

/** WebAssembly gives no memory back, so the whole worker ends after this many milliseconds without work. */
const IDLE_TIME = 30_000;

const queue = new Semaphore(1);
let worker: Worker | undefined;
let idleTimer: ReturnType<typeof setTimeout> | undefined;

function endWorker(): void {
  worker?.terminate();
  worker = undefined;
}

function post(task: SpeechTask): Promise<SpeechReply> {
  const { promise, resolve } = Promise.withResolvers<SpeechReply>();
  worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<SpeechReply>) => resolve(data);
  worker.onerror = ({ message }) => resolve({ error: message || 'it could not be loaded' });
  worker.postMessage(task);
  return promise;
}

function run<Task extends SpeechTask>(
  task: Task,
  signal?: AbortSignal,
): Promise<SpeechResults[Task['type']]> {
  const finished = queue.run(async () => {
    signal?.throwIfAborted();
    clearTimeout(idleTimer);
    const reply = await post(task);
    if ('error' in reply) {
      // A runtime that has failed stays broken, so the next task gets a new one.
      endWorker();
      throw new Error(`Speech recognition failed (${reply.error}). Close some tabs and try again.`);
    }
    idleTimer = setTimeout(endWorker, IDLE_TIME);
    return reply.result as SpeechResults[Task['type']];
  });
  // An aborted caller is answered at once. The worker finishes its piece, and so keeps its models.
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    finished.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}

/** Loads the models ahead of need, such as while the user is still speaking. A failure is left for the real task to report. */
export function warmUpSpeech(): void {
  run({ type: 'load' }).catch(() => {});
}

/** The words in mono samples at `SPEECH_SAMPLE_RATE`. Silence, noise, tones and music give an empty string. */
export const recognizeSpeech = (samples: Float32Array, signal?: AbortSignal): Promise<string> =>
  run({ type: 'recognize', samples }, signal);

/** Finds the spans of speech in one stream of samples. */
export function createSpeechSegmenter(signal?: AbortSignal): SpeechSegmenter {
  let state: DetectorState | undefined;
  return new SpeechSegmenter(async (samples) => {
    const detection = await run({ type: 'detect', samples, state }, signal);
    state = detection.state;
    return detection.probabilities;
  });
}

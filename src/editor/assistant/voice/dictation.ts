import { signal } from '@preact/signals';
import { AssistantError } from '../../../services/assistant/assistant.ts';
import { hasAssistant, transcribe } from '../../../services/assistant/connect.ts';
import { streamMicrophone } from '../../../services/media/voice/listen.ts';
import { BLOCK_MS, encodeWav, rmsLevel } from '../../../services/media/voice/pcm.ts';
import { detectVoiceActivity } from '../../../services/media/voice/utterance.ts';
import { announce } from '../../../ui/state/announce.ts';
import { settings, settingsLoaded } from '../../../ui/state/settings.ts';
import { announceProblem } from './announce-problem.ts';

export const LONGEST_MINUTES = 2;

interface Dictation {
  readonly phase: 'opening' | 'listening' | 'transcribing';
  /** Stops listening, and keeps what was said. */
  finish(): void;
  cancel(): void;
}

export const dictation = signal<Dictation | undefined>(undefined);
export const dictationLevel = signal(0);

function enter(phase: Dictation['phase']): void {
  if (dictation.value && dictation.value.phase !== phase) dictation.value = { ...dictation.value, phase };
}

async function recordSpeech(finishing: AbortController): Promise<Blob> {
  const blocks: Int16Array<ArrayBuffer>[] = [];
  const loudness: number[] = [];
  await streamMicrophone(settings.value.microphoneId, finishing.signal, (samples, level) => {
    enter('listening');
    dictationLevel.value = level;
    blocks.push(samples);
    loudness.push(rmsLevel(samples));
    const isFull = blocks.length * BLOCK_MS >= LONGEST_MINUTES * 60_000;
    if (isFull) announce(`Listening stopped at the limit of ${LONGEST_MINUTES} minutes.`, 'notice');
    if (isFull || detectVoiceActivity(loudness).isOver) finishing.abort();
  });
  if (!detectVoiceActivity(loudness).hasSpeech)
    throw new Error('Nothing was heard, so nothing was sent. Check the microphone and try again.');
  return encodeWav(blocks);
}

async function wordsOf(speech: Blob, cancelled: AbortSignal): Promise<string> {
  cancelled.throwIfAborted();
  enter('transcribing');
  const words = (await transcribe(settings.value, speech, cancelled)).trim();
  cancelled.throwIfAborted();
  if (!words) throw new Error('No words could be made out. Speak closer to the microphone and try again.');
  return words;
}

/** Listens until a silence, and returns the words. It returns none if the user cancelled, or after announcing a failure. */
export async function dictate(): Promise<string | undefined> {
  if (dictation.value) return undefined;
  const [finishing, cancelling] = [new AbortController(), new AbortController()];
  cancelling.signal.addEventListener('abort', () => finishing.abort());
  dictation.value = { phase: 'opening', finish: () => finishing.abort(), cancel: () => cancelling.abort() };
  try {
    await settingsLoaded;
    if (!hasAssistant(settings.value))
      throw new AssistantError(
        'Speaking needs a model that can hear. Add a Gemini API key in Settings.',
        'settings',
      );
    return await wordsOf(await recordSpeech(finishing), cancelling.signal);
  } catch (error) {
    if (!cancelling.signal.aborted) announceProblem(error);
    return undefined;
  } finally {
    dictation.value = undefined;
    dictationLevel.value = 0;
  }
}

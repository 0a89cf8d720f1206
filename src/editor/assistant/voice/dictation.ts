import { signal } from '@preact/signals';
import type { Settings } from '../../../core/settings/settings.ts';
import { AssistantError } from '../../../services/assistant/assistant.ts';
import { hasAssistant, transcribe } from '../../../services/assistant/connect.ts';
import { streamMicrophone } from '../../../services/media/voice/listen.ts';
import { BLOCK_MS, encodeWav, rmsLevel } from '../../../services/media/voice/pcm.ts';
import { PhraseRecognizer } from '../../../services/media/voice/phrase-recognizer.ts';
import { detectVoiceActivity } from '../../../services/media/voice/utterance.ts';
import { recognizeSpeech, warmUpSpeech } from '../../../services/speech/recognizer.ts';
import { speechRouteOf } from '../../../services/speech/route.ts';
import { announce } from '../../../ui/state/announce.ts';
import { changeSettings, settings, settingsLoaded } from '../../../ui/state/settings.ts';

export const MAX_MINUTES = 2;

interface Dictation {
  readonly phase: 'opening' | 'listening' | 'transcribing';
  /** As they were at the start, so that a change cannot send away what was said before it. */
  readonly settings: Settings;
  /** Stops listening, and keeps what was said. */
  finish(): void;
  cancel(): void;
}

export const dictation = signal<Dictation | undefined>(undefined);
export const dictationLevel = signal(0);
/** What this computer has made out while it is still listening. */
export const wordsSoFar = signal('');

function enter(phase: Dictation['phase']): void {
  if (dictation.value && dictation.value.phase !== phase) dictation.value = { ...dictation.value, phase };
}

export const canDictate = (chosen: Settings): boolean =>
  speechRouteOf(chosen) === 'device' || hasAssistant(chosen);

/** Takes the microphone's blocks as they come, and gives their words at the end. */
interface Listener {
  add(block: Int16Array<ArrayBuffer>): void;
  finish(): Promise<string>;
}

function modelListener(chosen: Settings, cancelled: AbortSignal): Listener {
  const blocks: Int16Array<ArrayBuffer>[] = [];
  return {
    add: (block) => blocks.push(block),
    finish: () => transcribe(chosen, encodeWav(blocks), cancelled),
  };
}

function deviceListener(cancelled: AbortSignal): Listener {
  // The model loads while the user talks. If that fails, so does recognition, which reports it.
  warmUpSpeech();
  return new PhraseRecognizer(recognizeSpeech, cancelled, (words) => {
    wordsSoFar.value = words;
  });
}

async function listen(listener: Listener, finishing: AbortController): Promise<void> {
  const loudness: number[] = [];
  await streamMicrophone(settings.value.microphoneId, finishing.signal, (samples, level) => {
    enter('listening');
    dictationLevel.value = level;
    listener.add(samples);
    loudness.push(rmsLevel(samples));
    const isFull = loudness.length * BLOCK_MS >= MAX_MINUTES * 60_000;
    if (isFull) announce(`Listening stopped at the limit of ${MAX_MINUTES} minutes.`, 'notice');
    if (isFull || detectVoiceActivity(loudness).isOver) finishing.abort();
  });
  if (!detectVoiceActivity(loudness).hasSpeech)
    throw new Error('Nothing was heard, so nothing was sent. Check the microphone and try again.');
}

async function wordsOf(listener: Listener, cancelled: AbortSignal): Promise<string> {
  cancelled.throwIfAborted();
  enter('transcribing');
  const words = (await listener.finish()).trim();
  cancelled.throwIfAborted();
  if (!words) throw new Error('No words could be made out. Speak closer to the microphone and try again.');
  return words;
}

/** Listens until a silence, and returns the words, or none if the user cancelled. */
export async function dictate(): Promise<string | undefined> {
  await settingsLoaded;
  if (dictation.value) return undefined;
  const chosen = settings.value;
  if (!canDictate(chosen))
    throw new AssistantError('Speaking needs a model that can hear. Choose one in Settings.', 'settings');
  const [finishing, cancelling] = [new AbortController(), new AbortController()];
  cancelling.signal.addEventListener('abort', () => finishing.abort());
  dictation.value = {
    phase: 'opening',
    settings: chosen,
    finish: () => finishing.abort(),
    cancel: () => cancelling.abort(),
  };
  try {
    const isOnDevice = speechRouteOf(chosen) === 'device';
    const listener = isOnDevice
      ? deviceListener(cancelling.signal)
      : modelListener(chosen, cancelling.signal);
    await listen(listener, finishing);
    const words = await wordsOf(listener, cancelling.signal);
    // A voice that has stayed on this computer must not begin to leave it just because a key is added.
    if (isOnDevice && !settings.value.speechRoute) changeSettings({ speechRoute: 'device' });
    return words;
  } catch (error) {
    if (cancelling.signal.aborted) return undefined;
    throw error;
  } finally {
    cancelling.abort();
    dictation.value = undefined;
    dictationLevel.value = 0;
    wordsSoFar.value = '';
  }
}

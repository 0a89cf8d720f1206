import { computed, effect, signal } from '@preact/signals';
import { redact } from '../../../core/redaction/view.ts';
import type { Transcript, TranscriptLine } from '../../../core/speech/transcript.ts';
import { countLostCorrections } from '../../../core/speech/transcript.ts';
import { callBackground } from '../../../services/messages/background-calls.ts';
import { onChange } from '../../../services/store/changes.ts';
import { loadTranscript } from '../../../services/store/transcripts.ts';
import { announce, announceFailure } from '../../../ui/state/announce.ts';
import { currentClip, pageText, sourceId, whenSaved } from '../../document/stored.ts';
import { trim } from '../playback.ts';

export const isTranscriptOpen = signal(false);
export const showsCaptions = signal(true);

const stored = signal<{ sourceId: string; transcript?: Transcript } | undefined>(undefined);

export async function reloadTranscript(): Promise<void> {
  const capture = currentClip.peek();
  if (!capture) return;
  const transcript = await loadTranscript(capture);
  if (sourceId.value === capture.source.id) stored.value = { sourceId: capture.source.id, transcript };
}

effect(() => {
  if (!sourceId.value) return undefined;
  const reload = (): Promise<void> => reloadTranscript().catch(announceFailure);
  reload();
  return onChange('transcript', (id) => id === currentClip.peek()?.id && reload());
});

const view = computed(() => {
  const [capture, text, loaded] = [currentClip.value, pageText.value, stored.value];
  if (!capture || !text || loaded?.sourceId !== capture.source.id) return undefined;
  return redact({ capture, pageText: text, transcript: loaded.transcript });
});

/** The editor shows exactly the lines that may leave. */
export const lines = computed<readonly TranscriptLine[]>(() => view.value?.transcript ?? []);

export const rows = computed<readonly TranscriptLine[]>(() => view.value?.transcriptRows ?? []);

const lostCorrections = computed(() => {
  const transcript = stored.value?.transcript;
  return view.value && currentClip.value && transcript && countLostCorrections(currentClip.value, transcript);
});

const CORRECTION_LOST =
  'A correction to the transcript had to go, because a cut took some of the words around it. Undo the cut to get it back.';

let lostBefore: number | undefined;
lostCorrections.subscribe((count) => {
  if (count && lostBefore !== undefined && count > lostBefore) announce(CORRECTION_LOST, 'notice');
  lostBefore = count;
});

/** From 0 to 1, and undefined until the transcript has loaded. */
export const progress = computed<number | undefined>(() => view.value?.transcriptProgress);

/** Why there are no lines and none will come. */
export const whyEmpty = computed<string | undefined>(() => {
  if (!currentClip.value?.clip.hasSound) return 'This clip has no sound.';
  if (trim.value?.isMuted) return 'This clip is muted, so its words are left out.';
  return progress.value === 1 && rows.value.length === 0 ? 'No speech was heard in this clip.' : undefined;
});

/** Resolves once all that is audible in the clip, as it is edited now, has been written down. */
export async function transcribe(): Promise<void> {
  await whenSaved();
  const captureId = currentClip.value?.id;
  if (captureId) await callBackground('transcribeClip', { captureId });
  await reloadTranscript();
}

import { EMPTY_TRANSCRIPT, transcriptProgress } from '../../core/speech/transcript.ts';
import { callOffscreen } from '../../services/messages/offscreen-calls.ts';
import { loadClip } from '../../services/store/captures.ts';
import { onChange } from '../../services/store/changes.ts';
import { entriesTagged } from '../../services/store/entries.ts';
import { loadTranscript } from '../../services/store/transcripts.ts';
import { keepingAwake } from '../browser/keep-awake.ts';
import { withOffscreen } from '../browser/offscreen.ts';

/** The work runs in the offscreen document, so it goes on when the clip's editor is closed. */
export async function transcribeClip(captureId: string, { mayBegin = true } = {}): Promise<void> {
  const capture = await loadClip(captureId);
  if (!capture) return;
  const transcript = (await loadTranscript(capture)) ?? (mayBegin ? EMPTY_TRANSCRIPT : undefined);
  if (transcript && transcriptProgress(capture, transcript) < 1)
    await keepingAwake(withOffscreen(() => callOffscreen('transcribe', { captureId })));
}

/** Nobody is waiting for this. If it fails, opening the transcript tries again and says why. */
const transcribeQuietly = (captureId: string, mayBegin: boolean): Promise<void> =>
  transcribeClip(captureId, { mayBegin }).catch(() => undefined);

async function resumeTranscripts(): Promise<void> {
  for (const { id } of await entriesTagged('clip')) await transcribeQuietly(id, false);
}

export function startTranscribing(): void {
  // The model hears only English, so in other browsers a transcript waits until it is asked for.
  onChange('capture', (id) => transcribeQuietly(id, navigator.language.startsWith('en')));
  chrome.runtime.onStartup.addListener(resumeTranscripts);
  chrome.runtime.onInstalled.addListener(resumeTranscripts);
}

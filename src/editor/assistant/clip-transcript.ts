import { resultOrUndefined } from '../../core/async/sleep.ts';
import type { Capture } from '../../core/capture/capture.ts';
import { percent } from '../../core/format.ts';
import { EMPTY_TRANSCRIPT, type Transcript, transcriptProgress } from '../../core/speech/transcript.ts';
import { usesGemini, usesOtherServer } from '../../services/assistant/connect.ts';
import { callBackground } from '../../services/messages/background-calls.ts';
import { expectsEnglish } from '../../services/speech/route.ts';
import { onChange } from '../../services/store/changes.ts';
import { loadTranscript } from '../../services/store/transcripts.ts';
import { settings } from '../../ui/state/settings.ts';

/** A question does not wait for all of a long clip. The transcript goes on in the background. */
const LONGEST_WAIT_MS = 45_000;

/** Gemini hears a clip for itself, so the transcript is for the other server and the templates. */
export const needsTranscript = ({ clip }: Capture): boolean =>
  Boolean(clip?.hasSound) && (usesOtherServer(settings.value) || !usesGemini(settings.value));

/** Makes the transcript if one is to be sent. A question is still worth asking if that fails. */
export async function transcriptForContext(
  capture: Capture,
  onStatus: (text: string) => void,
): Promise<Transcript | undefined> {
  if (!needsTranscript(capture) || settings.value.withheldContext.includes('transcript')) return undefined;
  const stored = await loadTranscript(capture);
  if (stored ? transcriptProgress(capture, stored) === 1 : !expectsEnglish(settings.value)) return stored;
  let isWaiting = true;
  onStatus('Writing down what is said…');
  const stopFollowing = onChange('transcript', async (id) => {
    const transcript = id === capture.id && (await loadTranscript(capture));
    if (transcript && isWaiting)
      onStatus(`Writing down what is said… ${percent(transcriptProgress(capture, transcript))}`);
  });
  await resultOrUndefined(LONGEST_WAIT_MS, callBackground('transcribeClip', { captureId: capture.id }));
  isWaiting = false;
  stopFollowing();
  return (await loadTranscript(capture)) ?? EMPTY_TRANSCRIPT;
}

import { resultOrUndefined } from '../../core/async/sleep.ts';
import { percent } from '../../core/format.ts';
import { transcriptProgress } from '../../core/speech/transcript.ts';
import { usesGemini, usesOtherServer } from '../../services/assistant/connect.ts';
import { callBackground } from '../../services/messages/background-calls.ts';
import { expectsEnglish } from '../../services/speech/route.ts';
import { onChange } from '../../services/store/changes.ts';
import { loadTranscript } from '../../services/store/transcripts.ts';
import { settings } from '../../ui/state/settings.ts';
import { currentClip } from '../document/stored.ts';

/** A question does not wait for all of a long clip. The transcript goes on in the background. */
const MAX_WAIT_MS = 45_000;

/** Gemini hears a clip for itself, so the transcript is for the other server and the templates. */
export const needsTranscript = (): boolean =>
  Boolean(currentClip.value?.clip.hasSound) &&
  (usesOtherServer(settings.value) || !usesGemini(settings.value));

/**
 * Makes the open clip's transcript if one is to be sent, and returns whether one is. A question is still worth asking
 * if it cannot be finished.
 */
export async function prepareTranscript(onStatus: (text: string) => void): Promise<boolean> {
  const capture = currentClip.value;
  if (!capture || !needsTranscript() || settings.value.withheldContext.includes('transcript')) return false;
  const stored = await loadTranscript(capture);
  if (stored ? transcriptProgress(capture, stored) === 1 : !expectsEnglish(settings.value))
    return stored !== undefined;
  let isWaiting = true;
  onStatus('Writing down what is said…');
  const stopFollowing = onChange('transcript', async (id) => {
    const transcript = id === capture.id && (await loadTranscript(capture));
    if (transcript && isWaiting)
      onStatus(`Writing down what is said… ${percent(transcriptProgress(capture, transcript))}`);
  });
  await resultOrUndefined(MAX_WAIT_MS, callBackground('transcribeClip', { captureId: capture.id }));
  isWaiting = false;
  stopFollowing();
  return true;
}

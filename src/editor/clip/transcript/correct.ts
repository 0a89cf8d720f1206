import type { CorrectionStep } from '../../../core/capture/history.ts';
import type { TranscriptLine } from '../../../core/speech/transcript.ts';
import { lineAround, withCorrections } from '../../../core/speech/transcript.ts';
import { changeTranscript, loadTranscript } from '../../../services/store/transcripts.ts';
import { applyCorrection, rememberCorrection } from '../../document/editing.ts';
import { currentClip } from '../../document/stored.ts';
import { reloadTranscript } from './state.ts';

async function applyCorrectionStep({ line, to }: CorrectionStep): Promise<void> {
  const clip = currentClip.value;
  if (!clip || !(await changeTranscript(clip, (transcript) => withCorrections(transcript, line, to))))
    throw new Error('The correction was not stored: this clip was deleted or made permanent in another tab.');
  await reloadTranscript();
}

applyCorrection.value = applyCorrectionStep;

/** Replaces the words of a line as one undo step. An empty text leaves the line out of every export. */
export async function correctLine({ source, text }: TranscriptLine, typed: string): Promise<void> {
  const { makeCorrection } = await import('../../../core/speech/make-correction.ts');
  const transcript = currentClip.value && (await loadTranscript(currentClip.value));
  const from = (transcript && lineAround(transcript, source)?.corrections) ?? [];
  const step = { line: source, from, to: [...from, makeCorrection(source, text, typed)] };
  await applyCorrectionStep(step);
  rememberCorrection(step);
}

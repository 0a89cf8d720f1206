import { effect } from '@preact/signals';
import type { Capture } from '../../../core/capture/capture.ts';
import type { ClipFormat } from '../../../core/export/options.ts';
import { type CaptionFormat, captionCues, captionFile } from '../../../core/speech/captions.ts';
import type { TranscriptLine } from '../../../core/speech/transcript.ts';
import { loadView } from '../../../services/redaction/view.ts';
import { copyText } from '../../../ui/actions/copy-text.ts';
import { announce } from '../../../ui/state/announce.ts';
import { withProgress } from '../../../ui/state/progress.ts';
import { picture } from '../../document/stored.ts';
import { downloadClip, saveNamed } from '../../export/download.ts';
import { progress, reloadTranscript, transcribe, whyEmpty } from './state.ts';

const MEDIA_TYPES = { vtt: 'text/vtt', srt: 'application/x-subrip' } as const;

/** Returns false if it failed or was cancelled, which has been announced. Cancelling ends only the wait. */
async function waitForTranscript(): Promise<boolean> {
  let isDone = false;
  await withProgress('Writing the transcript…', async ({ signal, onProgress }) => {
    const cancelled = new Promise((_, reject) => signal.addEventListener('abort', reject));
    const stopReporting = effect(() => void onProgress(progress.value ?? 0));
    await Promise.race([transcribe(), cancelled]).finally(stopReporting);
    isDone = true;
  });
  return isDone;
}

/** A file must not pass for whole when it is not, so every exit waits for the last line. */
async function wholeTranscript(): Promise<
  { capture: Capture; lines: readonly TranscriptLine[] } | undefined
> {
  await reloadTranscript();
  if (progress.value !== 1 && !(await waitForTranscript())) return undefined;
  const capture = picture.value?.capture;
  if (!capture) return undefined;
  const view = await loadView(capture);
  if (view.transcriptProgress === 1) return { capture, lines: view.transcript };
  announce('The clip changed while its transcript was being written. Try again.', 'failure');
  return undefined;
}

const announceEmpty = (outcome: string): void =>
  announce(`${whyEmpty.value ?? ''} ${outcome}`.trim(), 'notice');

export async function saveCaptions(format: CaptionFormat): Promise<void> {
  const whole = await wholeTranscript();
  if (!whole) return;
  if (whole.lines.length === 0) return announceEmpty('There are no captions to save.');
  const file = new Blob([captionFile(whole.lines, format)], { type: MEDIA_TYPES[format] });
  await saveNamed(whole.capture, file, format);
}

export async function copyTranscript(): Promise<void> {
  const whole = await wholeTranscript();
  if (!whole) return;
  if (whole.lines.length === 0) return announceEmpty('There is nothing to copy.');
  await copyText(whole.lines.map(({ text }) => text).join('\n'));
}

export async function downloadWithCaptions(format: ClipFormat): Promise<void> {
  const whole = await wholeTranscript();
  if (!whole) return;
  if (whole.lines.length === 0) return announceEmpty('Download it again to get it without captions.');
  await downloadClip(whole.capture, format, captionCues(whole.lines));
}

import { effect } from '@preact/signals';
import { gapSentences } from '../../../core/gaps/describe.ts';
import type { RedactedView } from '../../../core/redaction/view.ts';
import { type CaptionFormat, captionFile } from '../../../core/speech/captions.ts';
import type { ClipItem } from '../../../services/items/clip.ts';
import { copyText } from '../../../ui/actions/copy-text.ts';
import { saveFile } from '../../../ui/actions/save-file.ts';
import { announce } from '../../../ui/state/announce.ts';
import { withProgress } from '../../../ui/state/progress.ts';
import { redactOpenItem } from '../../document/redacted.ts';
import { typedName } from '../../export/typed-name.ts';
import { progress, reloadTranscript, transcribe, whyEmpty } from './state.ts';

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
async function wholeTranscript(): Promise<ClipItem | undefined> {
  await reloadTranscript();
  if (progress.value !== 1 && !(await waitForTranscript())) return undefined;
  const clip = await redactOpenItem('file');
  if (clip.kind === 'clip' && clip.view.transcriptProgress === 1) return clip;
  announce('The clip changed while its transcript was being written. Try again.', 'failure');
  return undefined;
}

const announceEmpty = (outcome: string): void =>
  announce(`${whyEmpty.value ?? ''} ${outcome}`.trim(), 'notice');

export async function saveCaptions(format: CaptionFormat): Promise<void> {
  const clip = await wholeTranscript();
  if (!clip) return;
  if (clip.view.transcript.length === 0) return announceEmpty('There are no captions to save.');
  const captions = ({ transcript, gaps }: RedactedView): string =>
    captionFile(transcript, format, gapSentences(gaps));
  saveFile(await clip.textFile(captions, format, typedName()));
}

export async function copyTranscript(): Promise<void> {
  const clip = await wholeTranscript();
  if (!clip) return;
  if (clip.view.transcript.length === 0) return announceEmpty('There is nothing to copy.');
  const caveats = gapSentences(clip.view.gaps);
  await copyText(
    clip.text(({ transcript }) => transcript.map(({ text }) => text).join('\n')),
    ['Copied!', ...caveats].join(' '),
    caveats.length > 0 ? 'notice' : 'done',
  );
}

/** Waits for the transcript that is to be burnt in. If there is none, the user has been told why. */
export async function hasCaptions(): Promise<boolean> {
  const clip = await wholeTranscript();
  if (clip?.view.transcript.length === 0) announceEmpty('Download it again to get it without captions.');
  return Boolean(clip?.view.transcript.length);
}

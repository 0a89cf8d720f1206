import { signal, useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import {
  CLIP_PARTS,
  CONTEXT_PARTS,
  contextText,
  RECORDING_PARTS,
} from '../../core/assistant/context/context.ts';
import { picturesToSend } from '../../core/assistant/context/recording.ts';
import { instructionsFor } from '../../core/assistant/prompts/mode.ts';
import { counted } from '../../core/format.ts';
import type { RedactedSteps } from '../../core/redaction/steps.ts';
import type { Transcript } from '../../core/speech/transcript.ts';
import type { PageText } from '../../core/text/page-text.ts';
import { Checkbox } from '../../ui/components/Checkbox.tsx';
import { Dialog } from '../../ui/components/Dialog.tsx';
import { announceFailure } from '../../ui/state/announce.ts';
import { changeSettings, settings } from '../../ui/state/settings.ts';
import { picture, stepSet } from '../document/stored.ts';
import { modeName, modeNamed } from './ask.ts';
import { needsTranscript, transcriptForContext } from './clip-transcript.ts';
import { exchanges } from './conversation.ts';
import { contextOf, earlierTurns, readForContext, viewForModel } from './prompt-parts.ts';
import { stepsForModel } from './step-parts.ts';
import { TerminalSwitch } from './TerminalSwitch.tsx';
import type { TerminalReading } from './terminal-notes.ts';

export const isShowingWhatIsSent = signal(false);

function Contents(): VNode | null {
  const [pageText, progress] = [useSignal<PageText | undefined>(undefined), useSignal('Reading the text…')];
  const steps = useSignal<RedactedSteps | undefined>(undefined);
  useEffect(() => {
    const subject = picture.value ?? (stepSet.value && { capture: stepSet.value });
    if (!subject) return;
    readForContext(subject, (text) => {
      progress.value = text;
    })
      .then(async (read) => {
        steps.value = await stepsForModel();
        pageText.value = read;
      })
      .catch(announceFailure);
  }, []);
  const capture = picture.value?.capture ?? stepSet.value;
  const { withheldContext } = settings.value;
  const [transcript, transcribing] = [useSignal<Transcript | undefined>(undefined), useSignal('')];
  const sendsTranscript = !withheldContext.includes('transcript');
  useEffect(() => {
    if (!capture || !sendsTranscript) return;
    transcriptForContext(capture, (text) => {
      transcribing.value = text;
    })
      .then((made) => {
        transcript.value = made;
        transcribing.value = '';
      })
      .catch(announceFailure);
  }, [sendsTranscript]);
  const terminal = useSignal<TerminalReading>({});
  if (!capture) return null;
  const parts = {
    ...CONTEXT_PARTS,
    ...(stepSet.value && RECORDING_PARTS),
    ...(needsTranscript(capture) && CLIP_PARTS),
  };
  const setSent = (part: string, isSent: boolean): Promise<void> =>
    changeSettings({
      withheldContext: [...withheldContext.filter((other) => other !== part), ...(isSent ? [] : [part])],
    });
  const view =
    pageText.value &&
    viewForModel(capture, pageText.value, exchanges.value, sendsTranscript ? transcript.value : undefined);
  const earlier = view ? earlierTurns(view.exchanges).length / 2 : 0;
  const pictured =
    steps.value && !withheldContext.includes('media') ? picturesToSend(steps.value, capture.id) : [];
  return (
    <div class="what-is-sent">
      <div>
        {Object.entries(parts).map(([part, label]) => (
          <Checkbox
            key={part}
            label={label}
            checked={!withheldContext.includes(part)}
            onChange={(isSent) => setSent(part, isSent)}
          />
        ))}
        <TerminalSwitch reading={terminal} />
        {sendsTranscript && transcribing.value && (
          <p class="muted" role="status">
            {transcribing.value}
          </p>
        )}
        {pictured.length > 0 && (
          <p class="muted">Pictures of steps: {pictured.map(({ step }) => step).join(', ')}.</p>
        )}
        <p class="muted">
          Your question goes with these{earlier > 0 && `, and ${counted(earlier, 'earlier exchange')}`}.
          Secrets are masked in the text, but the picture shows any that you have not blurred.
        </p>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
      <section tabIndex={0} aria-label="Text that is sent">
        <pre>{view ? contextText(contextOf(view, steps.value, terminal.value.notes)) : progress.value}</pre>
        <pre class="muted">{instructionsFor(modeNamed(modeName.value))}</pre>
      </section>
    </div>
  );
}

export function WhatIsSent(): VNode {
  return (
    <Dialog title="What is sent" isOpen={isShowingWhatIsSent}>
      <Contents />
    </Dialog>
  );
}

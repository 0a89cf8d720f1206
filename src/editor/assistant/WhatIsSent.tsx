import { signal, useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import {
  CLIP_PARTS,
  CONTEXT_PARTS,
  contextText,
  RECORDING_PARTS,
} from '../../core/assistant/context/context.ts';
import { instructionsFor } from '../../core/assistant/prompts/mode.ts';
import { counted } from '../../core/format.ts';
import type { RedactedItem } from '../../services/items/load.ts';
import { Checkbox } from '../../ui/components/Checkbox.tsx';
import { Dialog } from '../../ui/components/Dialog.tsx';
import { announceFailure } from '../../ui/state/announce.ts';
import { changeSettings, settings } from '../../ui/state/settings.ts';
import { stepSet } from '../document/stored.ts';
import { modeName, modeNamed } from './ask.ts';
import { needsTranscript, prepareTranscript } from './clip-transcript.ts';
import { contextOf, earlierTurns, redactForModel } from './prompt-parts.ts';
import { TerminalSwitch } from './TerminalSwitch.tsx';
import type { TerminalReading } from './terminal-notes.ts';

export const isShowingWhatIsSent = signal(false);

function Contents(): VNode {
  const { withheldContext } = settings.value;
  const status = useSignal('Reading the text…');
  const transcribing = useSignal('');
  const terminal = useSignal<TerminalReading>({});
  const sent = useSignal<{ item: RedactedItem; text: string } | undefined>(undefined);
  const sendsTranscript = !withheldContext.includes('transcript');
  useEffect(() => {
    if (!sendsTranscript) return;
    prepareTranscript((text) => {
      transcribing.value = text;
    })
      .then(() => {
        transcribing.value = '';
      })
      .catch(announceFailure);
  }, [sendsTranscript]);
  useEffect(() => {
    const outdated = new AbortController();
    redactForModel((text) => {
      status.value = text;
    })
      .then(async (redacted) => {
        const text = contextText(await contextOf(redacted, terminal.value.notes));
        if (!outdated.signal.aborted) sent.value = { item: redacted, text };
      })
      .catch(announceFailure);
    return () => outdated.abort();
  }, [settings.value, terminal.value, transcribing.value === '']);
  const parts = {
    ...CONTEXT_PARTS,
    ...(stepSet.value && RECORDING_PARTS),
    ...(needsTranscript() && CLIP_PARTS),
  };
  const setSent = (part: string, isSent: boolean): Promise<void> =>
    changeSettings({
      withheldContext: [...withheldContext.filter((other) => other !== part), ...(isSent ? [] : [part])],
    });
  const redacted = sent.value?.item;
  const earlier = earlierTurns(redacted?.view.exchanges ?? []).length / 2;
  const pictured =
    redacted?.kind === 'steps' && !withheldContext.includes('media') ? redacted.sentPictures : [];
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
        <pre>{sent.value?.text ?? status.value}</pre>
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

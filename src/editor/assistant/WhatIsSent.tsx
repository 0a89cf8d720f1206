import { signal, useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { CONTEXT_PARTS, contextText } from '../../core/assistant/context/context.ts';
import { instructionsFor } from '../../core/assistant/prompts/mode.ts';
import { counted } from '../../core/format.ts';
import type { PageText } from '../../core/text/page-text.ts';
import { Checkbox } from '../../ui/components/Checkbox.tsx';
import { Dialog } from '../../ui/components/Dialog.tsx';
import { announceFailure } from '../../ui/state/announce.ts';
import { changeSettings, settings } from '../../ui/state/settings.ts';
import { picture } from '../document/stored.ts';
import { modeName, modeNamed } from './ask.ts';
import { exchanges } from './conversation.ts';
import { contextOf, earlierTurns, readForContext, viewForModel } from './prompt-parts.ts';

export const isShowingWhatIsSent = signal(false);

function Contents(): VNode | null {
  const [pageText, progress] = [useSignal<PageText | undefined>(undefined), useSignal('Reading the text…')];
  useEffect(() => {
    if (!picture.value) return;
    readForContext(picture.value, (text) => {
      progress.value = text;
    }).then((read) => {
      pageText.value = read;
    }, announceFailure);
  }, []);
  const capture = picture.value?.capture;
  if (!capture) return null;
  const { withheldContext } = settings.value;
  const setSent = (part: string, isSent: boolean): Promise<void> =>
    changeSettings({
      withheldContext: [...withheldContext.filter((other) => other !== part), ...(isSent ? [] : [part])],
    });
  const view = pageText.value && viewForModel(capture, pageText.value, exchanges.value);
  const earlier = view ? earlierTurns(view).length / 2 : 0;
  return (
    <div class="what-is-sent">
      <div>
        {Object.entries(CONTEXT_PARTS).map(([part, label]) => (
          <Checkbox
            key={part}
            label={label}
            checked={!withheldContext.includes(part)}
            onChange={(isSent) => setSent(part, isSent)}
          />
        ))}
        <p class="muted">
          Your question goes with these{earlier > 0 && `, and ${counted(earlier, 'earlier exchange')}`}.
          Secrets are masked in the text, but the picture shows any that you have not blurred.
        </p>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
      <section tabIndex={0} aria-label="Text that is sent">
        <pre>{view ? contextText(contextOf(view)) : progress.value}</pre>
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

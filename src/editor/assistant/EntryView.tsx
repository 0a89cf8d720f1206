import { Copy, LoaderCircle, RotateCw } from 'lucide-preact';
import type { VNode } from 'preact';
import { hasAssistant } from '../../services/assistant/connect.ts';
import { Button } from '../../ui/Button.tsx';
import { copyText } from '../../ui/copy-text.ts';
import { settings } from '../../ui/settings.ts';
import { Answer } from './Answer.tsx';
import type { Entry } from './conversation.ts';
import { OpenSettings } from './KeySteps.tsx';

interface Props {
  entry: Entry;
  /** Given for the last entry only. */
  onRetry?: () => void;
}

export function EntryView({ entry: { question, answer, state, failure }, onRetry }: Props): VNode {
  return (
    <article aria-busy={state === 'answering'}>
      <p class="question">{question}</p>
      {answer && <Answer markdown={answer} />}
      {state === 'answering' && (
        <p class="progress muted">
          <LoaderCircle size={16} class="spin" />
          {answer ? 'Answering…' : 'Thinking…'}
        </p>
      )}
      {state === 'stopped' && <p class="muted">Stopped.</p>}
      {failure && (
        <p class="problem" role="alert">
          {failure.message}
        </p>
      )}
      {state !== 'answering' && (
        <div class="entry-actions">
          {onRetry && failure?.remedy === 'settings' && hasAssistant(settings.value) && <OpenSettings />}
          {onRetry && state !== 'answered' && failure?.remedy !== 'rephrase' && (
            <Button label="Try Again" icon={RotateCw} onClick={onRetry} />
          )}
          {answer && (
            <Button
              label="Copy Answer"
              icon={Copy}
              iconOnly
              variant="quiet"
              onClick={() => copyText(answer)}
            />
          )}
        </div>
      )}
    </article>
  );
}

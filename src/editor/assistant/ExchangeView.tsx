import { Copy, LoaderCircle, RotateCw } from 'lucide-preact';
import type { VNode } from 'preact';
import { type Exchange, WITHHELD } from '../../core/assistant/exchange.ts';
import { bugReport } from '../../core/assistant/prompts/bug-report.ts';
import { withLink } from '../../core/assistant/prompts/github-issue.ts';
import { exposureOfSteps, hidesMore } from '../../core/redaction/exposure.ts';
import { hasAssistant } from '../../services/assistant/connect.ts';
import { Button } from '../../ui/components/Button.tsx';
import { settings } from '../../ui/state/settings.ts';
import { stepSet } from '../document/stored.ts';
import { view } from '../text/page-text.ts';
import { Answer } from './Answer.tsx';
import { ask, modeNamed, status } from './ask.ts';
import { copyQuote } from './conversation.ts';
import { OpenSettings } from './KeySteps.tsx';
import { ReportActions } from './ReportActions.tsx';
import { currentLink } from './report.ts';

const WITHHELD_NOTE =
  'You have hidden more since this answer, so it is left out of follow-ups, copies and search.';

const OUTDATED_NOTE =
  'The steps have changed since this answer, so it is left out of follow-ups, copies and search.';

export function ExchangeView({ exchange, isLast }: { exchange: Exchange; isLast: boolean }): VNode {
  const { mode, question, answer, state, failure, note, exposure } = exchange;
  const isReport = mode === bugReport.name;
  const text = isReport ? withLink(answer, currentLink()) : answer;
  const isWithheld = stepSet.value
    ? answer === WITHHELD || hidesMore(exposureOfSteps(stepSet.value), exposure)
    : view.value?.withholds(exchange);
  const mayLeave = answer !== '' && isWithheld === false;
  const retry = (): Promise<void> => ask(question, modeNamed(mode), { again: exchange });
  return (
    <article aria-busy={state === 'answering'}>
      <p class="question" dir="auto">
        {question}
      </p>
      {note && <p class="note muted">{note}</p>}
      {answer && (
        <Answer
          markdown={text}
          onCopy={mayLeave ? (code) => copyQuote(exchange, code) : undefined}
          trim={exposure.trim}
        />
      )}
      {answer && answer !== WITHHELD && isWithheld && (
        <p class="note muted">{stepSet.value ? OUTDATED_NOTE : WITHHELD_NOTE}</p>
      )}
      {state === 'answering' && (
        <p class="progress muted">
          <LoaderCircle size={16} class="spin" />
          {status.value ?? (answer ? 'Answering…' : 'Thinking…')}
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
          {isLast && failure?.remedy === 'settings' && hasAssistant(settings.value) && <OpenSettings />}
          {isLast && state !== 'answered' && failure?.remedy !== 'rephrase' && (
            <Button label="Try Again" icon={RotateCw} onClick={retry} />
          )}
          {mayLeave && isReport && <ReportActions exchange={exchange} report={text} />}
          {mayLeave && !isReport && (
            <Button
              label="Copy Answer"
              icon={Copy}
              iconOnly
              variant="quiet"
              onClick={() => copyQuote(exchange, text)}
            />
          )}
          {isLast && state === 'answered' && (
            <Button label="Ask Again" icon={RotateCw} iconOnly variant="quiet" onClick={retry} />
          )}
        </div>
      )}
    </article>
  );
}

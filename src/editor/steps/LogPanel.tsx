import { useSignal } from '@preact/signals';
import { ChevronDown, ChevronRight, X } from 'lucide-preact';
import type { VNode } from 'preact';
import type { LogEntry } from '../../core/steps/steps.ts';
import { isFailure } from '../../core/steps/timeline.ts';
import { Button } from '../../ui/components/Button.tsx';
import { chosenId } from './chosen.ts';
import { dropEntry } from './commands.ts';
import { log, stepAt, steps } from './state.ts';

/** A log may hold thousands of entries, so they are shown this many at a time. */
const PAGE_SIZE = 50;

function partsOf(entry: LogEntry): { badge: string; headline: string; detail: string } {
  if ('level' in entry)
    return {
      badge: entry.kind === 'console' ? entry.level : 'uncaught',
      headline: entry.text,
      detail: entry.stack ?? '',
    };
  return {
    badge: entry.status > 0 ? String(entry.status) : entry.hasFailed ? 'failed' : 'sent',
    headline: `${entry.method} ${entry.url}`,
    detail: [`${Math.round(entry.milliseconds)} ms`, entry.response].filter(Boolean).join('\n'),
  };
}

function LogRow({ entry }: { entry: LogEntry }): VNode {
  const { badge, headline, detail } = partsOf(entry);
  const step = stepAt(entry.at);

  function drop({ currentTarget }: { currentTarget: HTMLElement }): void {
    const row = currentTarget.closest('li');
    const neighbour = (row?.nextElementSibling ?? row?.previousElementSibling)?.lastElementChild;
    const next = neighbour ?? currentTarget.closest('section')?.querySelector('button');
    if (next instanceof HTMLElement) next.focus();
    dropEntry(entry.id);
  }

  return (
    <li class={isFailure(entry) ? 'failed' : undefined}>
      <details>
        <summary>
          <span class="log-badge">{badge}</span>
          <span class="log-headline">{headline}</span>
        </summary>
        {detail && <pre>{detail}</pre>}
      </details>
      {step && (
        <Button
          label={`Step ${steps.value.indexOf(step) + 1}`}
          variant="quiet"
          onClick={() => {
            chosenId.value = step.id;
          }}
        />
      )}
      <Button label="Drop Entry" icon={X} iconOnly variant="quiet" onClick={drop} />
    </li>
  );
}

export function LogPanel(): VNode {
  const [isOpen, shownCount] = [useSignal(true), useSignal(PAGE_SIZE)];
  const [total, failures] = [log.value.length, log.value.filter(isFailure).length];
  return (
    <section class="log" aria-label="Console and Requests">
      <header>
        <Button
          label="Console and Requests"
          icon={isOpen.value ? ChevronDown : ChevronRight}
          variant="quiet"
          aria-expanded={isOpen.value}
          onClick={() => {
            isOpen.value = !isOpen.value;
          }}
        />
        {failures > 0 && <span class="log-failures">{failures} failed</span>}
        <span class="muted">{total === 0 ? 'No entries' : `${total.toLocaleString('en')} in all`}</span>
      </header>
      {isOpen.value && total > 0 && (
        <div class="log-entries">
          <ul>
            {log.value.slice(0, shownCount.value).map((entry) => (
              <LogRow key={entry.id} entry={entry} />
            ))}
          </ul>
          {total > shownCount.value && (
            <Button
              label="Show Further Entries"
              variant="quiet"
              onClick={() => {
                shownCount.value *= 3;
              }}
            />
          )}
        </div>
      )}
    </section>
  );
}

import type { RedactedSteps } from '../../redaction/steps.ts';
import type { LogEntry } from '../../steps/steps.ts';
import { isFailure, isRequest, stepBefore } from '../../steps/timeline.ts';

const MAX_PICTURES = 20;
const MAX_FAILURES = 50;
const MAX_OTHER_ENTRIES = 100;
const MAX_DETAIL_LENGTH = 1500;

export interface LogFact {
  /** The number of the step that came before, or 0. */
  readonly afterStep: number;
  readonly what: string;
  readonly detail?: string;
}

export interface RecordingFacts {
  readonly steps?: readonly string[];
  readonly expected?: string;
  readonly actual?: string;
  readonly loggedFailures?: readonly LogFact[];
  readonly log?: readonly LogFact[];
  readonly logEntriesLeftOut?: number;
}

const cut = (text: string): string =>
  text.length > MAX_DETAIL_LENGTH ? `${text.slice(0, MAX_DETAIL_LENGTH).toWellFormed()}…` : text;

function logFact(entry: LogEntry, { steps }: RedactedSteps): LogFact {
  const [what, detail] = isRequest(entry)
    ? [
        `${entry.method} ${cut(entry.url)}: ${entry.status || 'no status'}, ${Math.round(entry.milliseconds)} ms`,
        entry.response,
      ]
    : [
        `${entry.kind === 'console' ? `console.${entry.level}` : entry.kind}: ${cut(entry.text)}`,
        entry.stack,
      ];
  return { afterStep: stepBefore(steps, entry.at) + 1, what, detail: detail && cut(detail) };
}

export const stepFacts = ({ steps, expected, actual }: RedactedSteps): RecordingFacts => ({
  steps: steps.map(({ sentence }, index) => `${index + 1}. ${sentence}`),
  expected: expected || undefined,
  actual: actual || undefined,
});

/** The end of the log, which is nearest to the bug. Failures are counted apart, so that chatter cannot push them out. */
export function logFacts(recording: RedactedSteps, sends: (entry: LogEntry) => boolean): RecordingFacts {
  const entries = recording.log.filter(sends);
  const failures = entries.filter(isFailure).slice(-MAX_FAILURES);
  const others = entries.filter((entry) => !isFailure(entry)).slice(-MAX_OTHER_ENTRIES);
  const factsOf = (some: LogEntry[]): LogFact[] | undefined =>
    some.length > 0 ? some.map((entry) => logFact(entry, recording)) : undefined;
  return {
    loggedFailures: factsOf(failures),
    log: factsOf(others),
    logEntriesLeftOut: entries.length - failures.length - others.length || undefined,
  };
}

/** The pictures for a model, in the order of the steps: the one on screen, and as many of the last as there is room for. */
export function picturesToSend(
  { steps }: RedactedSteps,
  shownId: string,
): { pictureId: string; step: number }[] {
  const all = steps.flatMap(({ pictureId }, index) =>
    pictureId && steps.findIndex((other) => other.pictureId === pictureId) === index
      ? { pictureId, step: index + 1 }
      : [],
  );
  const last = new Set(all.filter(({ pictureId }) => pictureId !== shownId).slice(1 - MAX_PICTURES));
  return all.filter((picture) => picture.pictureId === shownId || last.has(picture));
}

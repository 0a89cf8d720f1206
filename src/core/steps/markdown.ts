import { gapSentences } from '../gaps/describe.ts';
import { code, codeBlock, escapeMarkdown, list, named, sections } from '../markdown.ts';
import type { RedactedSteps } from '../redaction/steps.ts';
import type { LogEntry } from './steps.ts';
import { isFailure, isRequest, stepBefore } from './timeline.ts';

/** How much of the log a report quotes. A ticket has little room, while a file can hold it all. */
const MAX_IN_TICKET = 20;
const MAX_LENGTH_IN_TICKET = 1000;

type Report = Pick<RedactedSteps, 'title' | 'expected' | 'actual' | 'environment' | 'steps' | 'log' | 'gaps'>;

const paragraphs = (text: string): string =>
  text
    .split(/[\r\n]+/)
    .map(escapeMarkdown)
    .filter(Boolean)
    .join('\n\n');

const placeOf = ({ at }: LogEntry, { steps }: Report): string => {
  const index = stepBefore(steps, at);
  return index < 0 ? 'Before the first step' : `After step ${index + 1}`;
};

function headline(entry: LogEntry): string {
  if (!isRequest(entry))
    return { console: `console.${entry.level}`, error: 'uncaught error', rejection: 'unhandled rejection' }[
      entry.kind
    ];
  const outcome = entry.status ? `answered ${entry.status}` : entry.hasFailed ? 'failed' : 'finished';
  return `${code(`${entry.method} ${entry.url}`)} ${outcome} in ${Math.round(entry.milliseconds)} ms`;
}

function detailOf(entry: LogEntry): string {
  if (isRequest(entry)) return entry.response ?? '';
  const { text, stack = '' } = entry;
  return stack.includes(text) ? stack : `${text}\n${stack}`.trim();
}

function entryMarkdown(entry: LogEntry, report: Report, longest = Infinity): string {
  const detail = detailOf(entry);
  const quoted = detail.length > longest ? `${detail.slice(0, longest).toWellFormed()}…` : detail;
  return `${placeOf(entry, report)}: ${headline(entry)}${quoted && `\n\n${codeBlock(quoted)}`}`;
}

/** The failures, each once however often it came. */
function errorsMarkdown(report: Report): string {
  const repeats = new Map<string, { entry: LogEntry; count: number }>();
  for (const entry of report.log.filter(isFailure)) {
    const key = isRequest(entry) ? `${entry.method} ${entry.url} ${entry.status}` : entry.text;
    const seen = repeats.get(key) ?? { entry, count: 0 };
    repeats.set(key, { ...seen, count: seen.count + 1 });
  }
  const quoted = [...repeats.values()]
    .slice(0, MAX_IN_TICKET)
    .map(
      ({ entry, count }) =>
        entryMarkdown(entry, report, MAX_LENGTH_IN_TICKET) + (count > 1 ? `\n\nSeen ${count} times.` : ''),
    );
  const more = repeats.size - quoted.length;
  return [...quoted, ...(more > 0 ? [`${more} more are left out here.`] : [])].join('\n\n');
}

/** A report for a ticket. `pictures` holds the address of each step's picture, by the step's index. */
export function stepsMarkdown(report: Report, pictures: readonly (string | undefined)[] = []): string {
  const { title, expected, actual, environment, steps, gaps } = report;
  const items = steps.map(({ sentence }, index) => {
    const [marker, picture] = [`${index + 1}. `, pictures[index]];
    const image = picture ? `\n\n${' '.repeat(marker.length)}![Step ${index + 1}](${picture})\n` : '';
    return marker + escapeMarkdown(sentence) + image;
  });
  return `# ${escapeMarkdown(title) || 'Steps'}\n\n${sections({
    Steps: items.join('\n').trimEnd(),
    Expected: paragraphs(expected),
    Actual: paragraphs(actual),
    Errors: errorsMarkdown(report),
    Environment: list([
      named('Address', environment.url),
      named('Browser', environment.browser),
      named('System', environment.system),
      named('Window', `${environment.window.width} × ${environment.window.height}`),
    ]),
    'Not recorded': list(gapSentences(gaps).map(escapeMarkdown)),
  })}\n`;
}

/** The whole log, in order of time. */
export function logMarkdown(report: Report): string {
  const entries = report.log.toSorted((a, b) => a.at - b.at).map((entry) => entryMarkdown(entry, report));
  return `# Console and requests\n\n${entries.join('\n\n')}\n`;
}

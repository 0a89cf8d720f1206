import { gapSentences } from '../../gaps/describe.ts';
import type { RedactedSteps } from '../../redaction/steps.ts';
import type { Action, LogEntry } from '../steps.ts';
import { isFailure, isRequest, stepBefore } from '../timeline.ts';
import { ERROR_LISTENERS, errorAssertion } from './errors.ts';
import { quote, Variables } from './literals.ts';
import { statementFor } from './statements.ts';

type Recording = Pick<RedactedSteps, 'title' | 'environment' | 'steps' | 'log' | 'gaps'>;

const WAIT_MARGIN_MS = 1000;
const MAX_WAIT_MS = 10_000;
const BASE_TIMEOUT_MS = 30_000;
const TIMEOUT_PER_STEP_MS = 1000;

const MISSING = [
  'function missing(name: string): never {',
  "  throw new Error('Set the environment variable ' + name + '.');",
  '}',
  '',
];

const isCausedNavigation = (action?: Action): boolean => action?.kind === 'navigate' && action.isCaused;

/** By the index of a step, how long its errors took to come. Only waiting can show that they no longer do. */
function waitsAfter(steps: Recording['steps'], failures: readonly LogEntry[]): Map<number, number> {
  const waits = new Map<number, number>();
  for (const entry of failures) {
    const index = stepBefore(steps, entry.at);
    const delay = entry.at - (steps[index]?.at ?? entry.at) + (isRequest(entry) ? entry.milliseconds : 0);
    const wait = Math.min(MAX_WAIT_MS, Math.ceil(delay / 100) * 100 + WAIT_MARGIN_MS);
    waits.set(index, Math.max(wait, waits.get(index) ?? 0));
  }
  return waits;
}

function replay(
  { steps, environment }: Recording,
  waits: Map<number, number>,
  variables: Variables,
): string[] {
  const waitAfter = (index: number): string[] =>
    waits.has(index)
      ? [`await page.waitForTimeout(${waits.get(index)}); // An error came within this time.`]
      : [];
  const opening =
    steps[0]?.action.kind === 'navigate'
      ? []
      : [`await page.goto(${variables.textOr(environment.url, 'address')});`];
  const lines = steps.flatMap(({ action, sentence }, index) => {
    // A page that only redirects may be gone before the test looks.
    if (index > 0 && isCausedNavigation(action) && isCausedNavigation(steps[index + 1]?.action))
      return waitAfter(index);
    const repeated = index === 0 && action.kind === 'navigate' ? { ...action, isCaused: false } : action;
    return [
      `await test.step(${quote(`${index + 1}. ${sentence}`)}, async () => {`,
      `  await ${statementFor(repeated, variables)};`,
      '});',
      ...waitAfter(index),
    ];
  });
  return [...opening, ...waitAfter(-1), ...lines];
}

/** A `@playwright/test` file, in TypeScript, that replays the steps and fails if a recorded error comes again. */
export function playwrightTest(recording: Recording): string {
  const { title, environment, steps, log, gaps } = recording;
  const [variables, failures] = [new Variables(), log.filter(isFailure)];
  const [waits, hasFailures] = [waitsAfter(steps, failures), failures.length > 0];
  const timeout = [...waits.values()].reduce(
    (sum, wait) => sum + wait,
    BASE_TIMEOUT_MS + steps.length * TIMEOUT_PER_STEP_MS,
  );
  const body = [
    `test.setTimeout(${timeout});`,
    ...gapSentences(gaps).map(
      (sentence) =>
        `test.info().annotations.push({ type: 'not recorded', description: ${quote(sentence)} });`,
    ),
    "page.on('dialog', (dialog) => dialog.accept());",
    ...(hasFailures ? ERROR_LISTENERS : []),
    '',
    ...replay(recording, waits, variables),
    ...(hasFailures ? ['', ...errorAssertion(failures)] : []),
  ];
  const { width, height } = environment.window;
  return [
    `import { ${hasFailures ? 'expect, type Request, test' : 'test'} } from '@playwright/test';`,
    '',
    ...(variables.names.length > 0
      ? [`// Secrets and hidden words are not in this file. Set ${variables.names.join(', ')}.`, ...MISSING]
      : []),
    `test.use({ viewport: { width: ${Math.round(width)}, height: ${Math.round(height)} } });`,
    '',
    `test(${quote(title || 'Recorded steps')}, async ({ page }) => {`,
    ...body.map((line) => line && `  ${line}`),
    '});',
    '',
  ].join('\n');
}

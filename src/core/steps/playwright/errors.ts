// The test fails on the errors that were recorded and on no others, so it passes once the bug is fixed.

import type { LogEntry } from '../steps.ts';
import { isRequest } from '../timeline.ts';
import { MASK, quote } from './literals.ts';

const MAX_MESSAGE_LENGTH = 120;
/** Masks, ids and times will read differently in a replay. */
const VARYING = new RegExp(`${MASK.source}|\\b[\\da-f-]*\\d{3}[\\da-f-]*\\b`, 'i');

export const ERROR_LISTENERS = [
  'const errors: string[] = [];',
  "page.on('pageerror', (error) => errors.push('uncaught: ' + error.name + ': ' + error.message));",
  "page.on('console', (message) => {",
  "  if (message.type() === 'error') errors.push('console: ' + message.text());",
  '});',
  'const failed = (request: Request, reason: unknown) =>',
  "  errors.push(['request:', request.method(), new URL(request.url()).pathname, reason].join(' '));",
  "page.on('requestfailed', (request) => failed(request, request.failure()?.errorText));",
  "page.on('response', (response) => {",
  '  if (response.status() >= 400) failed(response.request(), response.status());',
  '});',
];

/** The pieces of text by which `ERROR_LISTENERS` would show that a failure came again. */
function signatureOf(entry: LogEntry): string[] {
  if (isRequest(entry)) {
    const path = URL.parse(entry.url)?.pathname ?? entry.url.replace(/^[^/]*\/\/[^/]*|[?#].*/g, '');
    return `request: ${entry.method} ${path} `.split(VARYING).filter(Boolean);
  }
  // Playwright prints objects in its own way, so a message is compared only up to the first.
  const [message = ''] = entry.text
    .replace(/^Uncaught (\(in promise\) )?/, '')
    .replace(/^\w*Error: /, '')
    .split(/\n|(?:^| )(?:\{|\[(?=[\d"'{[\]]))/);
  const pieces = message.split(VARYING).map((piece) => piece.slice(0, MAX_MESSAGE_LENGTH).trim());
  return [entry.kind === 'console' ? 'console:' : 'uncaught:', ...pieces.filter(Boolean)];
}

export function errorAssertion(failures: readonly LogEntry[]): string[] {
  const signatures = new Set(failures.map((entry) => `  [${signatureOf(entry).map(quote).join(', ')}],`));
  return [
    '// An error has come again if it holds every piece of one of these lines.',
    'const recorded = [',
    ...signatures,
    '];',
    'const repeated = errors.filter((error) => recorded.some((pieces) => pieces.every((piece) => error.includes(piece))));',
    "expect(repeated, 'The errors that were recorded').toEqual([]);",
  ];
}

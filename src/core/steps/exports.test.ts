import fc from 'fast-check';
import { marked } from 'marked';
import { describe, expect, it } from 'vitest';
import { withRecording } from '../assistant/context/context.ts';
import { bugReport } from '../assistant/prompts/bug-report.ts';
import { newItem } from '../capture/capture.ts';
import { exposureOfSteps } from '../redaction/exposure.ts';
import { type RedactedSteps, redactSteps } from '../redaction/steps.ts';
import { stepsHar } from './har.ts';
import { stepsMarkdown } from './markdown.ts';
import { quote } from './playwright/literals.ts';
import { playwrightTest } from './playwright/test-file.ts';
import type { Action, LogEntry, Target } from './steps.ts';

const ADDRESS = 'https://shop.example/cart';
const field = (name: string): Target => ({
  name,
  role: 'textbox',
  locators: [
    { by: 'label', text: name },
    { by: 'testId', text: 'field' },
  ],
  frames: [],
});
const LOG: LogEntry[] = [
  {
    kind: 'fetch',
    id: 'a',
    at: 15,
    method: 'POST',
    url: `${ADDRESS}/Zanzibar?q=a b|c`,
    status: 500,
    milliseconds: 9,
    hasFailed: true,
    response: 'No ``` room',
  },
  { kind: 'error', id: 'b', at: 25, level: 'error', text: 'Uncaught TypeError: order 12345 is gone' },
];
const ACTIONS: Action[] = [
  { kind: 'type', target: field('Password'), text: null },
  { kind: 'type', target: field('Zanzibar'), text: 'to Zanzibar' },
];

const recording = (actions = ACTIONS, text = 'Checkout', exchanges = []): RedactedSteps =>
  redactSteps({
    set: { ...newItem('set', { title: '', url: ADDRESS }), kind: 'steps' },
    exchanges,
    list: {
      title: text,
      expected: text,
      actual: '',
      omissions: [text],
      environment: { browser: 'Chrome', system: 'Linux', window: { width: 800, height: 600 }, url: ADDRESS },
      steps: actions.map((action, index) => ({
        id: `${index}`,
        at: 10 * (index + 1),
        action,
        pictureId: 'picture',
      })),
    },
    log: LOG,
    hidden: { terms: new Set(['zanzibar']), phrases: new Set() },
  });

const awkwardText = fc.string({
  unit: fc.constantFrom(...'\'"`\\{}$\n\r\u2028<>[]()!*_#&;- a1.', '<b>', '![x](y)', '```'),
});

describe('the Playwright test', () => {
  it('keeps any text a string', () => {
    fc.assert(
      fc.property(awkwardText, (text) => {
        expect(new Function(`return ${quote(text)}`)()).toBe(text);
      }),
      { seed: 1 },
    );
  });

  it('reads secrets from the environment, and finds a field by a locator that hides nothing', () => {
    const file = playwrightTest(recording());
    expect(file).toContain("getByLabel('Password', { exact: true }).fill(process.env.SECRET_PASSWORD ??");
    expect(file).toContain("getByTestId('field').fill(process.env.SECRET_VALUE ??");
    expect(file).toContain("['uncaught:', 'order', 'is gone']");
    expect(file).not.toContain('Zanzibar');
  });
});

it('lets no text of a page become markup in Markdown', () => {
  fc.assert(
    fc.property(awkwardText, (text) => {
      const html = marked.parse(stepsMarkdown(recording([{ kind: 'click', target: field(text) }], text)), {
        async: false,
      });
      expect(html).not.toMatch(/<(a|b|img|em|strong|hr|blockquote|h[3-6])\b/);
      expect(html.match(/<(h1|ol|ul|pre)\b/g)).toEqual([
        '<h1',
        '<ol',
        '<pre',
        '<pre',
        '<ul',
        ...(text.trim() ? ['<ul'] : []),
      ]);
    }),
    { seed: 1 },
  );
});

it('writes a masked address into the HAR as a valid one', () => {
  const { log } = JSON.parse(stepsHar(recording(), { name: 'Test', version: '1' }));
  expect(log.entries).toMatchObject([
    {
      request: { url: `${ADDRESS}/%5Bhidden%5D?q=a%20b%7Cc` },
      response: { status: 500, content: { text: 'No ``` room' } },
    },
  ]);
});

describe('a model', () => {
  it('gets the steps and the log, apart from what is switched off', () => {
    const report = bugReport.template?.('', withRecording({}, recording(), ['console']));
    expect(report).toMatch(/1\. Type .*Password\n2\. /);
    expect(report).toContain('500, 9 ms` after step 1');
    expect(report).not.toMatch(/Zanzibar|TypeError/);
  });

  it('is not reminded of an answer from before the steps changed', () => {
    const steps = recording();
    const answerAt = (revision: number): string | undefined => {
      const exposure = exposureOfSteps({ id: steps.id, revision });
      const exchange = { id: '1', mode: 'Ask', question: '?', answer: 'Oslo', state: 'answered', exposure };
      return recording(ACTIONS, 'Checkout', [exchange]).exchanges[0]?.answer;
    };
    expect(answerAt(steps.revision)).toBe('Oslo');
    expect(answerAt(steps.revision - 1)).not.toContain('Oslo');
  });
});

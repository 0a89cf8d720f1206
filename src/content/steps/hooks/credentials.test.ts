import { expect, onTestFinished, test, vi } from 'vitest';
import { Credentials } from './credentials.ts';

function masked(text: string, credentials = new Credentials()) {
  const [report] = credentials.mask([{ kind: 'console', at: 0, level: 'log', text }]);
  return report && 'text' in report && report.text;
}

test.each([
  ['{"cookie":"sid=abc; b=2","host":"shop"}', '{"cookie":"[hidden]","host":"shop"}'],
  ['{"Authorization": ["Basic YTpi"]}', '{"Authorization": ["[hidden]"]}'],
  ['GET /\nCookie: sid=abc\nHost: shop', 'GET /\nCookie: [hidden]\nHost: shop'],
  ['Set-Cookie: sid=abc; HttpOnly', 'Set-Cookie: [hidden]'],
  ['Could not set cookie: storage is full', 'Could not set cookie: storage is full'],
])('echoed headers: %s', (text, expected) => {
  expect(masked(text)).toBe(expected);
});

test('the value of a sent header is masked wherever it comes back', () => {
  const credentials = new Credentials();
  credentials.noteHeader('authorization', 'Bearer lantern/orchard');
  credentials.noteHeader('accept', 'application/json');
  expect(masked('lantern%2Forchard as application/json', credentials)).toBe('[hidden] as application/json');
});

test('a cookie that is replaced while reports wait ends the wait, and is still masked', () => {
  onTestFinished(() => void vi.unstubAllGlobals());
  const credentials = new Credentials();
  vi.stubGlobal('document', { cookie: 'sid=tulip-meadow' });
  expect(credentials.canWait()).toBe(true);
  vi.stubGlobal('document', { cookie: 'sid=harbour-pebble' });
  expect(credentials.canWait()).toBe(false);
  expect(masked('tulip-meadow, harbour-pebble', credentials)).toBe('[hidden], [hidden]');
});

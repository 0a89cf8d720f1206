import fc from 'fast-check';
import { expect, test } from 'vitest';
import { explainApiError } from './errors.ts';

const body = (error) => JSON.stringify({ error });

test('reads the body of an error that came in mid-stream', () => {
  const message = `got status: RESOURCE_EXHAUSTED. ${body({ details: [{ retryDelay: '1.5s' }] })}`;
  expect(explainApiError(429, message, 'm').message).toContain('in 2 s');
});

test('suggests a minute when the quota comes with no delay', () => {
  expect(explainApiError(429, body({}), 'm').message).toContain('in a minute');
});

test('quotes Google on a refusal that it does not know', () => {
  const { message } = explainApiError(400, body({ message: 'Image input is not enabled.' }), 'm');
  expect(message).toContain('Image input is not enabled.');
});

test('gives a short sentence whatever the server sent', () => {
  const bodies = fc.oneof(
    fc.string(),
    fc.json(),
    fc.record({ message: fc.string({ size: 'xlarge' }), details: fc.constant([]) }).map(body),
    fc.record({ message: fc.jsonValue(), details: fc.jsonValue() }).map(body),
  );
  fc.assert(
    fc.property(fc.integer({ min: 400, max: 599 }), bodies, (status, text) => {
      expect(explainApiError(status, text, 'm').message).toMatch(/^[A-Z].{20,420}\.$/);
    }),
  );
});

test('a body reads the same when the SDK has nested it, alone or in a list', () => {
  const daily = body({ details: [7, { violations: [{ quotaId: 'RequestsPerDay' }] }] });
  for (const message of [daily, body({ message: daily }), body({ message: `[${daily}]` })])
    expect(explainApiError(429, message, 'm').message).toContain('Today’s quota');
});

test('never quotes a gateway’s HTML or JSON', () => {
  for (const message of ['<html>Bad request</html>', '{"fault":1}'])
    expect(explainApiError(400, body({ message }), 'm').message).toContain('(error 400)');
});

test.each([
  [
    {
      status: 'PERMISSION_DENIED',
      message: 'Your API key was reported as leaked. Please use another API key.',
    },
    'leaked',
  ],
  [
    {
      status: 'PERMISSION_DENIED',
      message: 'Permission denied',
      details: [{ reason: 'CONSUMER_SUSPENDED' }],
    },
    'suspended',
  ],
  [{ status: 'PERMISSION_DENIED', details: [{ reason: 'API_KEY_HTTP_REFERRER_BLOCKED' }] }, 'restrictions'],
  [{ status: 'Forbidden', message: '<html><h1>This site is blocked</h1></html>' }, 'web filter'],
  [{ status: '', message: 'Access denied by policy' }, 'web filter'],
  [{ status: 'PERMISSION_DENIED', message: 'A new kind of refusal.' }, 'A new kind of refusal.'],
])('a 403 with %j is blamed on its own cause', (error, cause) => {
  const { message } = explainApiError(403, body(error), 'm');
  expect([message.includes(cause), message.includes('restrictions')]).toEqual([
    true,
    cause === 'restrictions',
  ]);
});

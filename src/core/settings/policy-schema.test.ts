import { expect, test } from 'vitest';
import { policySchema } from './policy-schema.ts';

test('the policies of release 1.0.0 keep their keys, types and values', () => {
  expect(policySchema()).toMatchObject({
    type: 'object',
    properties: {
      googleClientId: { type: 'string' },
      linkAudience: { type: 'string', enum: ['anyone', 'organisation', 'private'] },
      hidesSecrets: { type: 'boolean' },
      geminiBaseUrl: { type: 'string' },
      aiDisabled: { type: 'boolean' },
    },
  });
});

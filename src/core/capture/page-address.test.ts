import { expect, test } from 'vitest';
import { withoutQueries } from './page-address.ts';

test.each([
  ['https://a.test/cart?token=abc&b=2', 'https://a.test/cart'],
  ['https://a.test/reset?abc123', 'https://a.test/reset'],
  ['https://a.test/#/orders?id=7', 'https://a.test/#/orders'],
  ['https://a.test/?a=1#/orders', 'https://a.test/#/orders'],
  ['https://a.test/back#access_token=abc&state=1', 'https://a.test/back'],
  ['GET /api/user?key=abc failed', 'GET /api/user failed'],
  ['at pay (https://a.test/app.js?v=9:12:3)', 'at pay (https://a.test/app.js:12:3)'],
  ['{"next":"/in?code=abc"}', '{"next":"/in"}'],
  ['Is it saved? No, see #12.', 'Is it saved? No, see #12.'],
])('%s loses its query', (text, bare) => {
  expect(withoutQueries(text)).toBe(bare);
});

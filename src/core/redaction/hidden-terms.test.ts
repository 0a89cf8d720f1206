import { expect, test } from 'vitest';
import { newCapture } from '../capture/capture.ts';
import { redact } from './view.ts';

/** Two lines, of which the first is cropped away. */
function hiding(hidden, origin = {}, shown = 'Profile of the account') {
  const capture = newCapture(
    'a',
    { id: 'a', width: 100, height: 40, scale: 1 },
    { title: '', url: '', ...origin },
  );
  const fragments = [hidden, shown].map((text, line) => ({
    text,
    lead: '\n',
    x: 0,
    y: 20 * line,
    width: 90,
    height: 20,
  }));
  return redact({
    capture: { ...capture, crop: { x: 0, y: 20, width: 100, height: 20 } },
    pageText: { fragments, unread: [] },
  });
}

test.each([
  ['Zanzibar', 'ZANZIBAR - Profile', '[hidden] - Profile'],
  ['Zanzibar', 'Zanzibar2024.xlsx', '[hidden].xlsx'],
  ['Zanzibar', 'ZanzibarLtd', '[hidden]'],
  ['José Muñoz', 'jose_munoz', '[hidden]_[hidden]'],
  ['Li Wu', 'Profile of Li Wu', 'Profile of [hidden] [hidden]'],
  ['4417-123', 'Account 4417123', 'Account [hidden]'],
  ['4417123', 'Account 4417-123', 'Account [hidden]-123'],
  ['田中太郎', '田中太郎さんの請求書 - 会計', '[hidden] - 会計'],
  ['राहुल शर्मा', 'राहुल शर्मा - Profile', '[hidden] [hidden] - Profile'],
  ['Ирина', 'ирина, Profile', '[hidden], Profile'],
  ['Profile 3 a', 'Profile (3) a', 'Profile (3) a'],
  ['art', 'Quarterly', 'Quarterly'],
])('with “%s” hidden, “%s” becomes “%s”', (hidden, title, masked) => {
  expect(hiding(hidden).mask(title)).toBe(masked);
});

test.each([
  ['ann@mail.com', 'Billing', 'https://shop.acme.com/bills/caf%C3%A9'],
  ['Billing', '', 'https://shop.acme.com/bills/caf%C3%A9'],
  ['Café', 'Billing', 'https://shop.acme.com'],
  ['Acme', 'Billing', ''],
])('with “%s” hidden, the public origin is “%s” at “%s”', (hidden, title, url) => {
  const origin = { title: 'Billing', url: 'https://shop.acme.com/bills/caf%C3%A9?token=1' };
  expect(hiding(hidden, origin).publicOrigin).toEqual({ title, url });
});

import { expect, test } from 'vitest';
import { readSettings } from '../../core/settings/settings.ts';
import { speechRouteOf } from './route.ts';

test.each([
  [{}, 'en-GB', 'device'],
  [{}, 'de', 'model'],
  [{ geminiKey: 'key' }, 'en', 'model'],
  [{ assistantProvider: 'other', otherModel: 'qwen3-vl' }, 'en', 'model'],
  [{ geminiKey: 'key', speechRoute: 'device' }, 'de', 'device'],
  [{ speechRoute: 'model' }, 'en', 'model'],
  [{ geminiKey: 'key', speechRoute: 'model', aiDisabled: true }, 'en', 'device'],
])('with %o in a browser set to %s, speech goes to the %s', (stored, language, route) => {
  expect(speechRouteOf(readSettings(stored), language)).toBe(route);
});

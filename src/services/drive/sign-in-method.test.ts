import { afterEach, expect, test, vi } from 'vitest';
import { signInMethod } from './sign-in-method.ts';

afterEach(() => vi.unstubAllGlobals().unstubAllEnvs());

test.each([
  ['pasted', true, 'Google Chrome', 'built-in', { kind: 'web', clientId: 'pasted' }],
  ['', true, 'Google Chrome', 'built-in', { kind: 'browser' }],
  ['', true, 'Microsoft Edge', 'built-in', { kind: 'web', clientId: 'built-in' }],
  ['', true, 'Brave', '', undefined],
  ['', false, 'Google Chrome', '', undefined],
])('pasted id "%s", manifest id %s, %s, web id "%s"', (pasted, hasManifestId, brand, webId, method) => {
  vi.stubGlobal('chrome', { runtime: { getManifest: () => ({ oauth2: hasManifestId ? {} : undefined }) } });
  vi.stubGlobal('navigator', { userAgentData: { brands: [{ brand: 'Chromium' }, { brand }] } });
  vi.stubEnv('GOOGLE_WEB_CLIENT_ID', webId);
  expect(signInMethod(pasted)).toEqual(method);
});

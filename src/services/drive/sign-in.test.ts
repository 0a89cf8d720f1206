import { afterEach, expect, test, vi } from 'vitest';
import { SCOPE } from './grant.ts';
import { grantByBrowser } from './sign-in.ts';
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

test('Chrome’s token is taken only with the Drive scope', async () => {
  const getAuthToken = vi.fn().mockResolvedValue({ token: 'a', grantedScopes: [SCOPE] });
  vi.stubGlobal('chrome', { identity: { getAuthToken } });
  expect((await grantByBrowser(false)).token).toBe('a');
  expect(getAuthToken).toHaveBeenCalledWith({ interactive: false });
  getAuthToken.mockResolvedValue({ token: 'b', grantedScopes: [] });
  await expect(grantByBrowser(true)).rejects.toThrow('not granted');
});

test.each([
  [false, 'OAuth2 not granted or revoked.', 'sign-in', /Connect it again/],
  [false, 'OAuth2 request failed: Connection failed (-106).', 'wait', /cannot be reached/],
  [true, 'The user did not approve access.', 'sign-in', /cancelled/],
  [true, 'The user turned off browser signin', 'sign-in', /enter a Google client ID/],
  [true, 'Identity API is disabled in incognito windows.', 'sign-in', /normal one/],
])('interactive: %s, "%s"', async (interactive, cause, remedy, message) => {
  vi.stubGlobal('chrome', { identity: { getAuthToken: () => Promise.reject(new Error(cause)) } });
  await expect(grantByBrowser(interactive)).rejects.toMatchObject({
    remedy,
    message: expect.stringMatching(message),
  });
});

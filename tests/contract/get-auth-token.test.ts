// What the sign-in makes of each answer that `getAuthToken` is known to give.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { renewByBrowser, signInByBrowser } from '../../src/services/drive/browser-sign-in.ts';
import { consenting, replaceGetAuthToken, SITUATIONS } from '../fakes/google/get-auth-token.ts';

beforeEach(() => vi.useFakeTimers().stubGlobal('chrome', { identity: {} }));
afterEach(() => vi.useRealTimers().unstubAllGlobals());

async function outcomeOf(work) {
  const settled = work.catch((error) => error);
  await vi.runAllTimersAsync();
  return settled;
}
const signIn = (hasFallback, signal = new AbortController().signal) =>
  outcomeOf(signInByBrowser({ hasFallback, signal }));

test.each([
  // The situation, whether the web flow takes over, the message if none does, and what ends a failed renewal.
  ['no client id', true, /Check the client ID/, 'sign-in'],
  ['no scopes', true, /Invalid OAuth2 scopes/, 'sign-in'],
  ['signed out', true, /did not answer/, 'sign-in'],
  ['browser sign-in off', true, /enter a Google client ID/, 'sign-in'],
  ['offline', true, /Check your connection/, 'wait'],
  ['server fault', true, /cannot be reached/, 'wait'],
  ['Edge', true, /enter a Google client ID/, 'sign-in'],
  ['older Edge', true, /cannot be reached/, 'wait'],
  ['Vivaldi', true, /did not answer/, 'wait'],
  ['no window opens', true, /did not answer/, 'sign-in'],
  ['declined', false, /cancelled.*not a test user/, 'sign-in'],
  ['idle', false, /idle/, 'sign-in'],
  ['incognito', false, /normal one/, 'sign-in'],
])('%s', async (situation, fallsBack, message, remedy) => {
  replaceGetAuthToken(SITUATIONS[situation]);
  expect((await signIn(false)).message).toMatch(message);
  expect(await signIn(true)).toEqual(fallsBack ? undefined : await signIn(false));
  expect((await outcomeOf(renewByBrowser())).remedy).toBe(remedy);
});

test('a token is taken only with the Drive scope, and is asked for again before each job', async () => {
  replaceGetAuthToken(consenting('a'));
  expect(await signIn(true)).toEqual({ token: 'a', renewAt: 0 });
  expect(await renewByBrowser()).toEqual({ token: 'a', renewAt: 0 });
  replaceGetAuthToken(consenting('b', []));
  expect((await signIn(true)).message).toContain('not granted');
});

test('an abandoned sign-in does not go on to the web flow', async () => {
  replaceGetAuthToken(SITUATIONS.Vivaldi);
  const abandoned = new AbortController();
  setTimeout(() => abandoned.abort(new Error('Abandoned')), 100);
  expect((await signIn(true, abandoned.signal)).message).toBe('Abandoned');
});

// What our code relies on Google's sign-in to do. Signing in needs a person, so these check only the stand-in.
import { beforeEach, expect, test } from 'vitest';
import { BROWSER_CLIENT_ID, CLIENT_ID, createSignInStandIn, DRIVE_SCOPE } from '../fakes/google/oauth.ts';

const REDIRECT = `https://${'a'.repeat(32)}.chromiumapp.org/`;
const DAY = 24 * 3600;

let signIn = null;
beforeEach(() => {
  signIn = Object.assign(createSignInStandIn(), { redirectUri: REDIRECT });
});

function send(method, address, form = {}) {
  const reply = {};
  const response = {
    writeHead: (status, headers) => Object.assign(reply, { status, ...headers }) && response,
    end: (body) => Object.assign(reply, { body }),
  };
  signIn.handle({ method, url: new URL(address), body: new URLSearchParams(form) }, response);
  return reply;
}

function authorise(changes = {}) {
  const usual = { client_id: CLIENT_ID, redirect_uri: REDIRECT, response_type: 'token', scope: DRIVE_SCOPE };
  const query = new URLSearchParams({ ...usual, state: 's', ...changes });
  const { status, location } = send('GET', `https://accounts.google.com/o/oauth2/v2/auth?${query}`);
  return location ? Object.fromEntries(new URLSearchParams(location.split('#')[1])) : { status };
}
const renew = (hint = signIn.user) => authorise({ prompt: 'none', login_hint: hint });
const revoke = (token) => send('POST', 'https://oauth2.googleapis.com/revoke', { token });

test('the fragment holds a token for an hour, its scope and the state, and no refresh token', () => {
  const reply = authorise();
  expect(reply).toEqual({
    access_token: expect.any(String),
    token_type: 'Bearer',
    expires_in: '3599',
    scope: DRIVE_SCOPE,
    state: 's',
  });
  expect(signIn.holderOf(reply.access_token)).toBeDefined();
  signIn.skipTime(3600);
  expect(signIn.holderOf(reply.access_token)).toBeUndefined();
});

test.each([
  { client_id: 'unknown.apps.googleusercontent.com' },
  { client_id: BROWSER_CLIENT_ID },
  { redirect_uri: REDIRECT.slice(0, -1) },
  { redirect_uri: REDIRECT.replace('aaaa', 'bbbb') },
  { scope: '' },
])('%o gets an error page and no redirect', (changes) => {
  expect(authorise(changes)).toEqual({ status: 400 });
});

test('a code cannot be exchanged without the secret, even with PKCE', () => {
  const form = { client_id: CLIENT_ID, grant_type: 'authorization_code', code: 'c', code_verifier: 'v' };
  const { status, body } = send('POST', 'https://oauth2.googleapis.com/token', form);
  expect([status, JSON.parse(body).error_description]).toEqual([400, 'client_secret is missing.']);
});

test('a sign-in can succeed without the scope', () => {
  signIn.consent = 'untick-drive';
  expect(authorise()).toMatchObject({ access_token: expect.any(String), scope: 'openid' });
});

test('someone who is not a test user gets the same answer as someone who declines', () => {
  signIn.testUsers = ['other@example.com'];
  const unlisted = authorise();
  Object.assign(signIn, { testUsers: null, consent: 'deny' });
  expect([unlisted, authorise()]).toEqual(Array(2).fill({ error: 'access_denied', state: 's' }));
});

test('a silent renewal needs consent, the hint and a Google session', () => {
  expect(renew().error).toBe('consent_required');
  authorise();
  expect(renew()).toHaveProperty('access_token');
  expect(renew('').error).toBe('interaction_required');
  signIn.user = null;
  expect(renew('user@example.com').error).toBe('login_required');
});

test('a grant lasts a week while the app is in testing', () => {
  signIn.testUsers = [signIn.user];
  authorise();
  signIn.skipTime(6 * DAY);
  expect(renew()).toHaveProperty('access_token');
  signIn.skipTime(DAY);
  expect(renew()).toHaveProperty('error');
});

test('revoking ends the grant for every client of the project, and a repeat gives invalid_token', () => {
  const [fromBrowser, fromWeb] = [signIn.grant(), authorise().access_token];
  expect(revoke(fromWeb).status).toBe(200);
  expect([signIn.holderOf(fromBrowser), signIn.hasGrant()]).toEqual([undefined, false]);
  expect(revoke(fromWeb)).toMatchObject({ status: 400, body: '{"error":"invalid_token"}' });
});

// What our code relies on `chrome.identity` to do, checked against the browser itself.
import { SITUATIONS } from '../../fakes/google/get-auth-token.ts';
import { CLIENT_ID, DRIVE_SCOPE } from '../../fakes/google/oauth.ts';
import { expect, test } from '../../support/test.ts';

test('chrome.identity answers as the sign-in expects', async ({ app, google: { signIn } }) => {
  const worker = await app.worker();
  const redirect = `https://${app.id}.chromiumapp.org/`;
  function launchFlow(interactive, changes) {
    const usual = {
      client_id: CLIENT_ID,
      redirect_uri: redirect,
      response_type: 'token',
      scope: DRIVE_SCOPE,
    };
    const url = `https://accounts.google.com/o/oauth2/v2/auth?${new URLSearchParams({ ...usual, ...changes })}`;
    return worker.evaluate(
      (details) => chrome.identity.launchWebAuthFlow(details).catch((error) => error.message),
      { url, interactive },
    );
  }

  expect(await worker.evaluate(() => chrome.identity.getRedirectURL())).toBe(redirect);
  expect(await worker.evaluate(() => chrome.identity.getAuthToken({}).catch((error) => error.message))).toBe(
    SITUATIONS['no client id'].silent,
  );
  expect(await launchFlow(true, { client_id: 'unknown' })).toBe('Authorization page could not be loaded.');
  signIn.consent = 'deny';
  expect(await launchFlow(true)).toBe(`${redirect}#error=access_denied`);
  signIn.silentReply = 'page';
  expect(await launchFlow(false, { prompt: 'none' })).toMatch(/^User interaction required\./);
});

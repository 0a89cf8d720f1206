import { accessEndedError, DriveError } from './errors.ts';
import { type Grant, requireDriveScope, SCOPE, signInError } from './grant.ts';

const AUTH_URL = 'https://accounts.google.com/o/oauth2/v2/auth';
const SILENT_TIMEOUT_MS = 15_000;
const RENEW_EARLY_SECONDS = 60;

/**
 * Google's implicit flow, the only one that works with a client id and no secret.
 * With `renewFor`, an email address, it shows no window.
 */
export async function grantByWebFlow(clientId: string, renewFor?: string): Promise<Grant> {
  const state = crypto.randomUUID();
  const query = new URLSearchParams({
    client_id: clientId,
    redirect_uri: chrome.identity.getRedirectURL(),
    response_type: 'token',
    scope: SCOPE,
    state,
    ...(renewFor ? { prompt: 'none', login_hint: renewFor } : { prompt: 'select_account' }),
  });
  const redirect = await chrome.identity
    .launchWebAuthFlow({
      url: `${AUTH_URL}?${query}`,
      interactive: !renewFor,
      abortOnLoadForNonInteractive: false,
      timeoutMsForNonInteractive: SILENT_TIMEOUT_MS,
    })
    .catch((error: unknown) => {
      throw signInError(error, !renewFor);
    });

  // Google's refusals arrive as a redirect too.
  const reply = new URLSearchParams(redirect?.split('#')[1]);
  const token = reply.get('access_token');
  if (reply.get('state') !== state) {
    throw new DriveError('Google’s reply did not belong to this sign-in. Connect again.', 'sign-in');
  }
  if (!token) throw renewFor ? accessEndedError() : signInError(reply.get('error') ?? 'no token', true);
  requireDriveScope(reply.get('scope')?.split(' '));
  return { token, renewAt: Date.now() + (Number(reply.get('expires_in')) - RENEW_EARLY_SECONDS) * 1000 };
}

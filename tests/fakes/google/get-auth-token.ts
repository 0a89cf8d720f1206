// `chrome.identity.getAuthToken` works only in a Google Chrome that is signed in, so tests replace it.
import { DRIVE_SCOPE } from './oauth.ts';

const NEVER = 'never';
const NEEDS_CONSENT = 'OAuth2 not granted or revoked.';
const always = (answer) => ({ silent: answer, interactive: answer });

/** What a silent and an interactive call do in each situation: fail with a message, or never answer. */
export const SITUATIONS = {
  'no client id': always('Invalid OAuth2 Client ID.'),
  'no scopes': always('Invalid OAuth2 scopes.'),
  'signed out': { silent: 'The user is not signed in.', interactive: NEVER },
  'browser sign-in off': always('The user turned off browser signin'),
  offline: always('OAuth2 request failed: Connection failed (-106).'),
  'server fault': always('OAuth2 request failed: Service responded with error: ‘backend error’'),
  Edge: always('This API is not supported on Microsoft Edge.'),
  'older Edge': always('OAuth2 request failed: Connection failed (-2).'),
  Vivaldi: always(NEVER),
  'no window opens': { silent: NEEDS_CONSENT, interactive: NEVER },
  // Brave shows an error page, and closing that looks the same.
  declined: { silent: NEEDS_CONSENT, interactive: 'The user did not approve access.' },
  idle: { silent: NEEDS_CONSENT, interactive: 'User interaction blocked due to user inactivity.' },
  incognito: always('Identity API is disabled in incognito windows.'),
};

/** The situation in which the user consents. Silent calls give the token from then on. */
export const consenting = (token, grantedScopes = [DRIVE_SCOPE]) => ({
  silent: NEEDS_CONSENT,
  interactive: { token, grantedScopes },
});

/** It uses nothing outside itself, so it can be sent to the service worker. */
export function replaceGetAuthToken(situation) {
  let cached = null;
  chrome.identity.getAuthToken = async ({ interactive }) => {
    const answer = cached ?? (interactive ? situation.interactive : situation.silent);
    if (answer === 'never') return new Promise(() => {});
    if (typeof answer === 'string') throw new Error(answer);
    cached = answer;
    return answer;
  };
}

/** Makes a page or a worker take its browser for Google Chrome, as it would in Vivaldi. */
export function claimToBeChrome() {
  Object.defineProperty(navigator, 'userAgentData', { value: { brands: [{ brand: 'Google Chrome' }] } });
}

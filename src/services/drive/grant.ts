import { messageOf } from '../../core/error-message.ts';
import { accessEndedError, DriveError, notGrantedError, unreachableError } from './errors.ts';

/** This scope gives access only to the files that this extension made. */
export const SCOPE = 'https://www.googleapis.com/auth/drive.file';

export interface Grant {
  readonly token: string;
  readonly renewAt: number;
}

/** Google's consent page lets the user untick the scope, so a sign-in can succeed without it. */
export function requireDriveScope(granted: readonly string[] = []): void {
  if (!granted.includes(SCOPE)) throw notGrantedError();
}

const NETWORK_TROUBLE = /could not be loaded|timed out|OAuth2 request failed: (?!.*(client id|credentials))/i;

const ADD_TEST_USER = 'add it under Audience in the Google Cloud project, then connect again.';

const ADVICE: readonly (readonly [RegExp, string])[] = [
  // Google gives the same error to someone who declines and to someone whom an unpublished app does not list.
  [
    /access_denied/,
    `Sign-in was cancelled, or your account is not a test user of the app. If you did not cancel, ${ADD_TEST_USER}`,
  ],
  [
    /did not approve/,
    `Sign-in was cancelled, so Drive is not connected. If Google said that your account is not a test user, ${ADD_TEST_USER}`,
  ],
  [
    /could not be loaded|page load timed out/,
    'Google’s sign-in page did not load. Check your connection, and the client ID and redirect address.',
  ],
  [/Only one web auth flow/, 'A Google sign-in window is already open. Finish signing in there.'],
  [/incognito/, 'Google sign-in does not work in an incognito window. Connect from a normal one.'],
  [/user inactivity/, 'The browser opens no sign-in while the computer is idle. Connect again.'],
  [
    /not signed in|turned off browser signin|not supported on/,
    'This browser is not signed in to Google. Sign in, or enter a Google client ID in Settings.',
  ],
  [
    /getAuthToken timed out/,
    'This browser’s own Google sign-in did not answer. Try again, or enter a Google client ID in Settings.',
  ],
  [NETWORK_TROUBLE, 'Google’s sign-in cannot be reached. Check your connection, then connect again.'],
];

/** Puts an error from chrome.identity or from Google's sign-in into plain words. */
export function signInError(error: unknown, isInteractive: boolean): DriveError {
  const cause = messageOf(error);
  if (!isInteractive)
    return NETWORK_TROUBLE.test(cause) || /Only one/.test(cause) ? unreachableError() : accessEndedError();
  const advice = ADVICE.find(([pattern]) => pattern.test(cause))?.[1];
  return new DriveError(
    advice ?? `Google sign-in failed (${cause}). Check the client ID in Settings.`,
    'sign-in',
  );
}

// Chrome's own sign-in, with the client id in the manifest. Chrome caches and renews these tokens itself.
import { messageOf } from '../../core/error-message.ts';
import { accessEndedError } from './errors.ts';
import { type Grant, requireDriveScope, SCOPE, signInError } from './grant.ts';

type TokenResult = chrome.identity.GetAuthTokenResult;

const PROBE_TIMEOUT_MS = 3000;
const RENEWAL_TIMEOUT_MS = 15_000;
const CONSENT_TIMEOUT_MS = 60_000;
/** Leaves time to sign in to the browser first, within the five minutes that Chrome gives one message. */
const MAX_TIMEOUT_MS = 270_000;

const NEEDS_CONSENT = /not granted or revoked/;
/** The web flow would fail for the same reason, or would ask again someone who has just said no. */
const IS_FINAL = /did not approve|incognito|user inactivity/;

/** In some browsers `getAuthToken` never settles, so every call has a deadline. */
function getAuthToken(interactive: boolean, timeoutMs: number, signal?: AbortSignal): Promise<TokenResult> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<TokenResult>((resolve, reject) => {
    timer = setTimeout(() => reject(new Error('getAuthToken timed out')), timeoutMs);
    signal?.addEventListener('abort', () => reject(signal.reason));
    chrome.identity.getAuthToken({ interactive }).then(resolve, reject);
  }).finally(() => clearTimeout(timer));
}

function toGrant({ token, grantedScopes }: TokenResult): Grant {
  if (!token) throw accessEndedError();
  requireDriveScope(grantedScopes);
  return { token, renewAt: 0 };
}

/** Shows nothing to the user. */
export function renewByBrowser(): Promise<Grant> {
  return getAuthToken(false, RENEWAL_TIMEOUT_MS).then(toGrant, (error: unknown) => {
    throw signInError(error, false);
  });
}

/**
 * A window that waits for the user looks the same as a call that never answers. A silent call tells them apart in
 * seconds: where the browser's sign-in works, it gives a token or says that consent is needed.
 */
async function askAfterProbe(signal: AbortSignal): Promise<TokenResult> {
  const cached = await getAuthToken(false, PROBE_TIMEOUT_MS, signal).catch((error: unknown) => {
    if (!NEEDS_CONSENT.test(messageOf(error))) throw error;
  });
  return cached?.grantedScopes?.includes(SCOPE) ? cached : getAuthToken(true, CONSENT_TIMEOUT_MS, signal);
}

interface SignInOptions {
  /** The build has a client for the web flow. */
  hasFallback: boolean;
  signal: AbortSignal;
}

/** Asks the user. Undefined means that it does not work in this browser, and that the fallback should be used. */
export function signInByBrowser({ hasFallback, signal }: SignInOptions): Promise<Grant | undefined> {
  const asking = hasFallback ? askAfterProbe(signal) : getAuthToken(true, MAX_TIMEOUT_MS, signal);
  return asking.then(
    (result) => (hasFallback && !result.token ? undefined : toGrant(result)),
    (error: unknown) => {
      signal.throwIfAborted();
      if (hasFallback && !IS_FINAL.test(messageOf(error))) return undefined;
      throw signInError(error, true);
    },
  );
}

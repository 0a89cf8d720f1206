import type { SignInMethod } from '../../core/drive/connection.ts';
import { loadSettings, saveSettings } from '../settings/storage.ts';
import { renewByBrowser, signInByBrowser } from './browser-sign-in.ts';
import { DriveClient, type TokenSource } from './client.ts';
import { accessEndedError, DriveError } from './errors.ts';
import { accountEmail } from './files.ts';
import type { Grant } from './grant.ts';
import { grantByWebFlow } from './sign-in.ts';
import { builtInWebMethod, signInMethod } from './sign-in-method.ts';

const REVOKE_URL = 'https://oauth2.googleapis.com/revoke';
const CLIENT_ID_PATTERN = /[\w-]+\.apps\.googleusercontent\.com/;

// Session storage is held in memory and closed to scripts in web pages.
const saveGrant = (driveGrant: Grant): Promise<void> => chrome.storage.session.set({ driveGrant });

async function renewGrant(method: SignInMethod, email: string): Promise<Grant> {
  if (method.kind === 'web') return grantByWebFlow(method.clientId, email);
  // The user's consent covers every client of the Cloud project, so the web client can renew it unseen.
  return renewByBrowser().catch((error: unknown) => {
    const fallback = builtInWebMethod();
    if (!fallback) throw error;
    // The first error is kept, since a passing fault of the browser's sign-in must not end the connection.
    return renewGrant(fallback, email).catch(() => Promise.reject(error));
  });
}

async function currentToken(): Promise<string> {
  const { driveConnection } = await loadSettings();
  if (!driveConnection) throw accessEndedError();
  const { driveGrant } = await chrome.storage.session.get<{ driveGrant?: Grant }>('driveGrant');
  if (driveGrant && Date.now() < driveGrant.renewAt) return driveGrant.token;
  const renewed = await renewGrant(driveConnection.method, driveConnection.email);
  await saveGrant(renewed);
  return renewed.token;
}

const tokens: TokenSource = {
  // Uploads that find the token expired together share one renewal.
  get: () => navigator.locks.request('drive-token', currentToken),
  async invalidate(token) {
    await chrome.storage.session.remove('driveGrant');
    // Some browsers refuse this call, and they have no cache to empty.
    await chrome.identity.removeCachedAuthToken({ token }).catch(() => undefined);
  },
};

/** The Drive client for the connected account. It never opens a sign-in window. */
export const connectedDrive = new DriveClient({ tokens, fetch });

let browserSignIn = new AbortController();

/** Stops waiting for the browser's own sign-in. Its late answer then connects nothing, and no other window opens. */
export function abandonSignIn(): void {
  browserSignIn.abort(new DriveError('Sign-in was cancelled, so Drive is not connected.', 'sign-in'));
  browserSignIn = new AbortController();
}

async function signIn(method: SignInMethod | undefined): Promise<{ grant: Grant; method: SignInMethod }> {
  if (!method)
    throw new DriveError('Drive needs a Google client ID. Follow the steps in Settings.', 'sign-in');
  if (method.kind === 'browser') {
    const fallback = builtInWebMethod();
    const grant = await signInByBrowser({ hasFallback: Boolean(fallback), signal: browserSignIn.signal });
    return grant ? { grant, method } : signIn(fallback);
  }
  // A pasted id may come with quotes or a label around it.
  const clientId = CLIENT_ID_PATTERN.exec(method.clientId)?.[0];
  if (!clientId) {
    throw new DriveError(
      'That is not a Google client ID. Copy the one that ends in .apps.googleusercontent.com.',
      'sign-in',
    );
  }
  return { grant: await grantByWebFlow(clientId), method: { kind: 'web', clientId } };
}

/** Opens Google's sign-in. Call it only after a click. */
export async function connect(skipsBrowser: boolean): Promise<void> {
  abandonSignIn();
  const usual = signInMethod((await loadSettings()).googleClientId);
  const { grant, method } = await signIn(
    skipsBrowser && usual?.kind === 'browser' ? builtInWebMethod() : usual,
  );
  const email = await accountEmail(
    new DriveClient({ tokens: { ...tokens, get: async () => grant.token }, fetch }),
  );
  await saveGrant(grant);
  await saveSettings({ driveConnection: { email, method, hasLapsed: false } });
}

/** Makes the pages offer Connect Google Drive again. Jobs go on being stored meanwhile. */
export async function markLapsed(): Promise<void> {
  const { driveConnection } = await loadSettings();
  if (driveConnection) await saveSettings({ driveConnection: { ...driveConnection, hasLapsed: true } });
}

/** Forgets the account and ends the grant. Says whether Google confirmed the latter. */
export async function disconnect(): Promise<boolean> {
  const { driveConnection } = await loadSettings();
  const token = await tokens.get().catch(() => undefined);
  await saveSettings({ driveConnection: null });
  // Chrome would otherwise remember which account was chosen.
  if (driveConnection?.method.kind === 'browser')
    chrome.identity.clearAllCachedAuthTokens().catch(() => undefined);
  if (!token) return false;
  await tokens.invalidate(token);
  return revoke(token).catch(() => false);
}

async function revoke(token: string): Promise<boolean> {
  const reply = await fetch(REVOKE_URL, { method: 'POST', body: new URLSearchParams({ token }) });
  // The token has not expired, so one that Google does not know was revoked already.
  return reply.ok || (await reply.text()).includes('"invalid_token"');
}

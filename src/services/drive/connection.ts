import type { SignInMethod } from '../../core/drive/connection.ts';
import { loadSettings, saveSettings } from '../settings/storage.ts';
import { DriveClient, type TokenSource } from './client.ts';
import { accessEndedError, DriveError } from './errors.ts';
import { accountEmail } from './files.ts';
import type { Grant } from './grant.ts';
import { grantByBrowser, grantByWebFlow } from './sign-in.ts';
import { signInMethod } from './sign-in-method.ts';

const REVOKE_URL = 'https://oauth2.googleapis.com/revoke';
const CLIENT_ID_PATTERN = /^[\w-]+\.apps\.googleusercontent\.com$/;

// Session storage is held in memory and closed to scripts in web pages.
const saveGrant = (driveGrant: Grant): Promise<void> => chrome.storage.session.set({ driveGrant });

function requestGrant(method: SignInMethod, renewFor?: string): Promise<Grant> {
  return method.kind === 'web' ? grantByWebFlow(method.clientId, renewFor) : grantByBrowser(!renewFor);
}

async function currentToken(): Promise<string> {
  const { driveConnection } = await loadSettings();
  if (!driveConnection) throw accessEndedError();
  const { driveGrant } = await chrome.storage.session.get<{ driveGrant?: Grant }>('driveGrant');
  if (driveGrant && Date.now() < driveGrant.renewAt) return driveGrant.token;
  const renewed = await requestGrant(driveConnection.method, driveConnection.email);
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

/** Opens Google's sign-in. Call it only after a click. */
export async function connect(): Promise<void> {
  const method = signInMethod((await loadSettings()).googleClientId);
  if (!method)
    throw new DriveError('Drive needs a Google client ID. Follow the steps in Settings.', 'sign-in');
  if (method.kind === 'web' && !CLIENT_ID_PATTERN.test(method.clientId)) {
    throw new DriveError(
      'That is not a Google client ID. Copy the one that ends in .apps.googleusercontent.com.',
      'sign-in',
    );
  }
  const grant = await requestGrant(method);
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
  const token = await tokens.get().catch(() => undefined);
  await saveSettings({ driveConnection: null });
  if (!token) return false;
  await tokens.invalidate(token);
  const reply = await fetch(REVOKE_URL, { method: 'POST', body: new URLSearchParams({ token }) }).catch(
    () => undefined,
  );
  return reply?.ok ?? false;
}

import { accessEnded } from './errors.ts';
import { type Grant, requireDriveScope, signInError } from './grant.ts';

/** Chrome's own sign-in, with the client id in the manifest. Chrome caches and renews these tokens itself. */
export async function grantByBrowser(interactive: boolean): Promise<Grant> {
  const { token, grantedScopes } = await chrome.identity
    .getAuthToken({ interactive })
    .catch((error: unknown) => {
      throw signInError(error, interactive);
    });
  if (!token) throw accessEnded();
  requireDriveScope(grantedScopes);
  return { token, renewAt: 0 };
}

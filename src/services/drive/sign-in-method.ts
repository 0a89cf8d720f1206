import type { SignInMethod } from '../../core/drive/connection.ts';

/** Edge, Brave and Chromium have `getAuthToken` too, but there it fails or never answers. */
function isGoogleChrome(): boolean {
  const { userAgentData } = navigator as { userAgentData?: { brands: { brand: string }[] } };
  return userAgentData?.brands.some(({ brand }) => brand === 'Google Chrome') ?? false;
}

/** How this build signs in here. Undefined means that the user has to enter a client id first. */
export function signInMethod(pastedClientId: string): SignInMethod | undefined {
  if (pastedClientId) return { kind: 'web', clientId: pastedClientId };
  if (chrome.runtime.getManifest().oauth2 && isGoogleChrome()) return { kind: 'browser' };
  const builtIn: string | undefined = import.meta.env.GOOGLE_WEB_CLIENT_ID;
  return builtIn ? { kind: 'web', clientId: builtIn } : undefined;
}

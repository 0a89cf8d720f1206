import type { SignInMethod } from '../../core/drive/connection.ts';

/**
 * Edge, Brave and Chromium have `getAuthToken` too, but there it fails or never answers. Some browsers claim to be
 * Chrome, so passing this check does not mean that it works.
 */
function isGoogleChrome(): boolean {
  const { userAgentData } = navigator as { userAgentData?: { brands: { brand: string }[] } };
  return userAgentData?.brands.some(({ brand }) => brand === 'Google Chrome') ?? false;
}

/** The web flow with the client that a store build carries, if it carries one. */
export function builtInWebMethod(): SignInMethod | undefined {
  const clientId: string | undefined = import.meta.env.GOOGLE_WEB_CLIENT_ID;
  return clientId ? { kind: 'web', clientId } : undefined;
}

/** How this build signs in here. Undefined means that the user has to enter a client id first. */
export function signInMethod(pastedClientId: string): SignInMethod | undefined {
  if (pastedClientId) return { kind: 'web', clientId: pastedClientId };
  if (chrome.runtime.getManifest().oauth2 && isGoogleChrome()) return { kind: 'browser' };
  return builtInWebMethod();
}

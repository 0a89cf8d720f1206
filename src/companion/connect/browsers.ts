import { homedir } from 'node:os';
import { join } from 'node:path';
import { defaultProfile } from '../../../scripts/default-profile.js';
import { HOST_NAME } from '../../core/agent/protocol.ts';
import { xdgFolder } from '../state-folder.ts';

/** The user data folder on Linux and macOS, and the registry key on Windows. */
const BROWSERS = [
  { linux: 'google-chrome', darwin: 'Google/Chrome', win32: 'Google\\Chrome' },
  { linux: 'chromium', darwin: 'Chromium', win32: 'Chromium' },
  { linux: 'microsoft-edge', darwin: 'Microsoft Edge', win32: 'Microsoft\\Edge' },
  {
    linux: 'BraveSoftware/Brave-Browser',
    darwin: 'BraveSoftware/Brave-Browser',
    win32: 'BraveSoftware\\Brave-Browser',
  },
];

/** Those of browsers that are not installed count too: on macOS, Brave looks for hosts in Chrome's folder. */
export function usualProfiles(): string[] {
  const folders = BROWSERS.map(({ linux, darwin }) =>
    process.platform === 'darwin'
      ? join(homedir(), 'Library', 'Application Support', darwin)
      : join(xdgFolder('XDG_CONFIG_HOME') ?? join(homedir(), '.config'), linux),
  );
  return [...folders, defaultProfile()];
}

export const manifestIn = (profile: string): string =>
  join(profile, 'NativeMessagingHosts', `${HOST_NAME}.json`);

export const REGISTRY_KEYS = BROWSERS.map(
  ({ win32 }) => `HKCU\\Software\\${win32}\\NativeMessagingHosts\\${HOST_NAME}`,
);

import { homedir } from 'node:os';
import { join } from 'node:path';

/** Outside the clone, so that cleaning or deleting the clone loses no capture. */
export function defaultProfile() {
  const dataFolders = {
    darwin: join(homedir(), 'Library', 'Application Support'),
    win32: process.env.LOCALAPPDATA,
    linux: process.env.XDG_DATA_HOME,
  };
  return join(dataFolders[process.platform] || join(homedir(), '.local', 'share'), 'screenshot-capture-pro');
}

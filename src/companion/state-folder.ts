import { chmod, mkdir, open, rename, rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';

export const STATE_FOLDER_NAME = 'screenshot-capture-pro';

/** The XDG specification says to ignore a relative path. */
export function xdgFolder(variable: `XDG_${string}_HOME`): string | undefined {
  const folder = process.env[variable];
  return folder && isAbsolute(folder) ? folder : undefined;
}

/** Where the companion keeps its files. On macOS and Windows, `STATE_FOLDER_NAME` alone is the command's browser profile. */
export function stateFolder(): string {
  if (process.platform === 'win32') {
    return join(
      process.env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local'),
      `${STATE_FOLDER_NAME}-state`,
    );
  }
  const chosen = xdgFolder('XDG_STATE_HOME');
  if (chosen) return join(chosen, STATE_FOLDER_NAME);
  return process.platform === 'darwin'
    ? join(homedir(), 'Library', 'Application Support', `${STATE_FOLDER_NAME}-state`)
    : join(homedir(), '.local', 'state', STATE_FOLDER_NAME);
}

/** Makes a folder inside the state folder and gives its path. Only the user can enter either, even if it existed. */
export async function privateFolder(...names: string[]): Promise<string> {
  const folder = join(stateFolder(), ...names);
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await Promise.all([chmod(stateFolder(), 0o700), chmod(folder, 0o700)]);
  return folder;
}

/** A reader sees the old file or the whole new one, also after a crash. */
export async function writeAtomically(path: string, data: string | Uint8Array, mode = 0o600): Promise<void> {
  const draft = join(dirname(path), `.${crypto.randomUUID()}.tmp`);
  try {
    const file = await open(draft, 'wx', mode);
    try {
      await file.writeFile(data);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

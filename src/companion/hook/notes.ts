// A hook keeps one file for each shell, named after its process id. The file holds three fields for each
// command: the exit code (empty while it runs), the folder and the text. Each ends with a NUL, which no
// command can hold, so a shell's own `printf` writes them without any escaping.
import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { stateFolder } from '../state-folder.ts';

export const NOTES_FOLDER = 'terminal';
export const MAX_COMMANDS = 10;
export const MAX_COMMAND_LENGTH = 2000;
export const MAX_AGE_DAYS = 7;
/** A hook exports its shell's process id under this name, so that a command finds its own shell's notes. */
export const SHELL_VARIABLE = 'SCREENSHOT_CAPTURE_PRO_SHELL';

export interface NotedCommand {
  readonly command: string;
  /** Where the command was started. */
  readonly folder: string;
  /** Undefined while the command runs, or if it is not known. */
  readonly exitCode?: number;
}

export interface TerminalNotes {
  /** When the shell last started or finished a command, in milliseconds since 1970. */
  readonly updatedAt: number;
  /** Oldest first, and with their secrets not yet masked. */
  readonly commands: readonly NotedCommand[];
}

/** The last word may be part of a secret, which could no longer be recognised. */
const markIfCut = (command: string): string =>
  command.length < MAX_COMMAND_LENGTH
    ? command
    : `${command.replace(/\S{1,500}$/, '')}[the rest is left out]`;

function parseNotes(text: string): NotedCommand[] {
  return Array.from(
    text.matchAll(/(\d*)\0([^\0]*)\0([^\0]*)\0/gy),
    ([, code, folder = '', command = '']) => ({
      command: markIfCut(command).trim(),
      folder,
      exitCode: code ? Number(code) : undefined,
    }),
  );
}

/** Reads the notes of the shell with this process id, or else of the shell that was used last. */
export async function readTerminalNotes(shellId?: string): Promise<TerminalNotes | undefined> {
  const folder = join(stateFolder(), NOTES_FOLDER);
  const names = await readdir(folder).catch(() => []);
  const files = await Promise.all(
    names
      .filter((name) => (shellId ? name === `${shellId}.notes` : name.endsWith('.notes')))
      .map(async (name) => {
        const path = join(folder, name);
        const stats = await stat(path).catch(() => undefined);
        return { path, updatedAt: stats?.size ? stats.mtimeMs : 0 };
      }),
  );
  const [newest] = files.sort((a, b) => b.updatedAt - a.updatedAt);
  if (!newest || Date.now() - newest.updatedAt > MAX_AGE_DAYS * 86_400_000) return undefined;
  const commands = parseNotes(await readFile(newest.path, 'utf8').catch(() => ''));
  return commands.length > 0 ? { updatedAt: newest.updatedAt, commands } : undefined;
}

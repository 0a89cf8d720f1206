import { join } from 'node:path';
import { STATE_FOLDER_NAME, stateFolder } from '../state-folder.ts';
import bash from './hook.bash?raw';
import fish from './hook.fish?raw';
import zsh from './hook.zsh?raw';
import { MAX_AGE_DAYS, MAX_COMMAND_LENGTH, MAX_COMMANDS, NOTES_FOLDER, SHELL_VARIABLE } from './notes.ts';

const USAGE = `Add the line for your shell to the end of its start-up file:

  ~/.bashrc                    eval "$(screenshot-capture-pro hook bash)"
  ~/.zshrc                     eval "$(screenshot-capture-pro hook zsh)"
  ~/.config/fish/config.fish   screenshot-capture-pro hook fish | source`;

const quotePosix = (text: string): string => `'${text.replaceAll("'", String.raw`'\''`)}'`;
const quoteFish = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

const SHELLS = new Map([
  ['bash', { script: bash, quote: quotePosix }],
  ['zsh', { script: zsh, quote: quotePosix }],
  ['fish', { script: fish, quote: quoteFish }],
]);

/** Prints a shell's script, with a value in place of each `@NAME@`. */
export async function run(args: string[]): Promise<void> {
  if (args.includes('--help') || args.includes('-h')) return console.log(USAGE);
  const shell = SHELLS.get(args.join(' '));
  if (!shell) throw new Error(`Name one shell: bash, zsh or fish. ${USAGE}`);
  const values: Record<string, string | number> = {
    FOLDER: shell.quote(join(stateFolder(), NOTES_FOLDER)),
    XDG_FOLDER: `${STATE_FOLDER_NAME}/${NOTES_FOLDER}`,
    MAX_FIELDS: MAX_COMMANDS * 3,
    MAX_LENGTH: MAX_COMMAND_LENGTH,
    // `find -mtime +N` matches what is at least N + 1 days old.
    MAX_AGE: MAX_AGE_DAYS - 1,
    SHELL_VARIABLE,
  };
  process.stdout.write(shell.script.replace(/@([A-Z_]+)@/g, (_, name: string) => String(values[name])));
}

import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { leadingCommand, OWN_COMMAND } from './own-command.ts';
import { MAX_OUTPUT_BYTES, type Output, withoutCutStart } from './pipe.ts';
import { outputOf } from './program.ts';

const SCROLLBACK_LINES = 2000;
const SCREEN_POLLS = 100;
const SCREEN_POLL_MS = 20;
const NARROWEST_PANE = 40;

/** Screen breaks lines at the pane's edge, which would hide a secret or an error from the patterns. */
function joinWrappedLines(text: string): string {
  const lines = text.split('\n');
  const width =
    process.stderr.columns ?? lines.reduce((most, { length }) => Math.max(most, length), NARROWEST_PANE);
  return lines.map((line) => (line.length === width ? line : `${line}\n`)).join('');
}

async function readScreenWindow(session: string, window: string): Promise<string | undefined> {
  const folder = await mkdtemp(join(tmpdir(), 'screenshot-capture-pro-'));
  const file = join(folder, 'window');
  try {
    if ((await outputOf('screen', ['-S', session, '-p', window, '-X', 'hardcopy', '-h', file])) === undefined)
      return undefined;
    // The session writes the file after the command has returned, so it is read until it stops growing.
    let previous = '';
    for (let poll = 0; poll < SCREEN_POLLS; poll++) {
      const text = await readFile(file, 'latin1').catch(() => '');
      if (text && text === previous) return joinWrappedLines(text);
      previous = text;
      await sleep(SCREEN_POLL_MS);
    }
    return undefined;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function readPane(): Promise<string | undefined> {
  const { TMUX, TMUX_PANE, STY, WINDOW } = process.env;
  if (TMUX) {
    const target = TMUX_PANE ? ['-t', TMUX_PANE] : [];
    return outputOf('tmux', ['capture-pane', '-p', '-J', '-S', `-${SCROLLBACK_LINES}`, ...target]);
  }
  return STY ? readScreenWindow(STY, WINDOW ?? '-') : undefined;
}

/** Finds the line on which `typed` was entered, and the shell's prompt before it. */
function findEcho(lines: readonly string[], typed: string): { at: number; shellPrompt: string } | undefined {
  const echoes = lines.flatMap((line, at) => {
    const entered = (OWN_COMMAND.test(line) && leadingCommand(line)) || line;
    return entered.endsWith(` ${typed}`) ? [{ at, shellPrompt: entered.slice(0, -typed.length) }] : [];
  });
  // Output may quote the command, as npm does after "> ", so the line must begin like a shell's prompt.
  const ownLine = lines.findLast((line) => OWN_COMMAND.test(line)) ?? lines.at(-1);
  return echoes.findLast(
    ({ shellPrompt }) => ownLine?.startsWith(shellPrompt) || /\S ?[$#%] $|❯ $/.test(shellPrompt),
  );
}

/** Narrows a pane to what `command` printed. If that cannot be found, it keeps all that came before our own line. */
function outputInPane(pane: string, command = ''): string {
  const lines = pane
    .trimEnd()
    .split('\n')
    .map((line) => line.trimEnd());
  const typed = command.split('\n', 1)[0]?.trimEnd();
  const echo = typed ? findEcho(lines, typed) : undefined;
  const output = lines.slice(echo ? echo.at + 1 : 0, OWN_COMMAND.test(lines.at(-1) ?? '') ? -1 : undefined);
  if (!echo) return output.join('\n');
  // A bare sign may begin a line of output too, so it ends the output only before a command that was not noted.
  const nextPrompt = echo.shellPrompt.trim().length > 1 ? echo.shellPrompt : `${echo.shellPrompt} `;
  const end = output.findIndex(
    (line) => line.startsWith(nextPrompt) || (line.startsWith(echo.shellPrompt) && OWN_COMMAND.test(line)),
  );
  return output.slice(0, end < 0 ? undefined : end).join('\n');
}

/** Reads what `command` printed from the tmux or screen pane that this process runs in, if there is one. */
export async function readPaneOutput(command?: string): Promise<Output | undefined> {
  const pane = await readPane();
  if (pane === undefined) return undefined;
  const text = outputInPane(pane, command);
  const isCut = text.length > MAX_OUTPUT_BYTES;
  return { text: isCut ? withoutCutStart(text.slice(-MAX_OUTPUT_BYTES)) : text, isCut };
}

import { type RecognisedError, recogniseErrors } from '../../core/assistant/error-parsers/recognise.ts';
import { type NotedCommand, readTerminalNotes, SHELL_VARIABLE } from '../hook/notes.ts';
import { currentBranch } from './git-branch.ts';
import { leadingCommand, OWN_COMMAND } from './own-command.ts';
import { hasPipe, readEnd } from './pipe.ts';
import { maskedText } from './plain-text.ts';

const MAX_EARLIER_COMMANDS = 4;
/** With the rest of the prompt, this fits the 4,096 tokens that Ollama gives a model by default. */
const MAX_QUOTED_OUTPUT = 6000;

/** What is known of the terminal, with secrets masked. */
export interface TerminalFacts {
  readonly last?: NotedCommand;
  readonly earlier: readonly NotedCommand[];
  readonly folder: string;
  readonly branch?: string;
  readonly errors: readonly RecognisedError[];
  /** Undefined if there was no pipe and no pane to read it from. */
  readonly output?: string;
  readonly isOutputCut: boolean;
}

/** Leaves out runs of `prompt` itself, but keeps what came before one on its line. The line's exit code is not that command's. */
function withoutOwnRuns(commands: readonly NotedCommand[], isOwnShell: boolean): NotedCommand[] {
  return commands.flatMap((noted) => {
    // What our own shell is still running has started us, perhaps through an alias.
    const isOwnRun = OWN_COMMAND.test(noted.command) || (isOwnShell && noted.exitCode === undefined);
    if (!isOwnRun) return [noted];
    const command = leadingCommand(noted.command);
    return command ? [{ command, folder: noted.folder }] : [];
  });
}

function quotedEnd(text: string): string {
  if (text.length <= MAX_QUOTED_OUTPUT) return text;
  return text
    .slice(-MAX_QUOTED_OUTPUT)
    .replace(/^[^\n]{0,500}\n/, '')
    .toWellFormed();
}

export async function gatherFacts(): Promise<TerminalFacts> {
  const shellId = process.env[SHELL_VARIABLE];
  const [notes, branch, piped] = await Promise.all([
    readTerminalNotes(shellId),
    currentBranch(process.cwd()),
    hasPipe() ? readEnd(process.stdin) : undefined,
  ]);
  // In a shell without the hook, another shell's commands count only if they ran here.
  const noted = (notes?.commands ?? []).filter(
    ({ folder }) => shellId || [process.cwd(), process.env.PWD].includes(folder),
  );
  const commands = withoutOwnRuns(noted, Boolean(shellId));
  const output = piped?.text
    ? piped
    : ((await (await import('./pane.ts')).readPaneOutput(commands.at(-1)?.command)) ?? piped);
  const text = maskedText(output?.text ?? '')
    .replace(/^\n+/, '')
    .trimEnd();
  const masked = commands.slice(-1 - MAX_EARLIER_COMMANDS).map(({ command, folder, exitCode }) => ({
    command: maskedText(command),
    folder: maskedText(folder),
    exitCode,
  }));
  // If the line that pipes into us was not noted, the last note is of another command.
  const isUnnoted = shellId && piped?.text && noted.at(-1)?.exitCode !== undefined;
  const last = isUnnoted ? undefined : masked.pop();
  return {
    last,
    earlier: masked,
    folder: last?.folder ?? maskedText(process.cwd()),
    branch: branch && maskedText(branch),
    errors: recogniseErrors(text),
    output: output && quotedEnd(text),
    isOutputCut: Boolean(output?.isCut) || text.length > MAX_QUOTED_OUTPUT,
  };
}

interface Command {
  run(args: string[]): Promise<void>;
}

/** Each command is a chunk of its own, so that none waits for another's libraries to load. */
const COMMANDS: Record<string, () => Promise<Command>> = {
  hook: () => import('./hook/command.ts'),
  prompt: () => import('./prompt/command.ts'),
  connect: () => import('./connect/command.ts'),
  disconnect: () => import('./connect/disconnect.ts'),
  mcp: () => import('./mcp/command.ts'),
  'native-host': () => import('./native-host/command.ts'),
};

/** Runs a command. Whatever it throws is shown as a message without a stack, and sets the exit code to 1. */
export async function runCommand(name: string, args: string[]): Promise<void> {
  // A reader such as `head` may close the pipe early, which is no failure of ours.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
    process.exit();
  });
  try {
    const load = COMMANDS[name];
    if (!load) throw new Error('This build has no such command. Build or install it again.');
    await (await load()).run(args);
  } catch (error) {
    console.error(`screenshot-capture-pro ${name}: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}

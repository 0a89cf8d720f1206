import { agentSetup } from './agent-setup.ts';
import { checkLauncher, currentInvocation, writeLauncher } from './launcher.ts';
import { HELP, parseOptions } from './options.ts';
import { register } from './registration.ts';

export async function run(args: string[]): Promise<void> {
  const { help, profile, extensionId } = parseOptions(args);
  if (help) return console.log(HELP);

  const invocation = currentInvocation();
  const launcher = await writeLauncher(invocation);
  checkLauncher(launcher);
  const { places, failures } = await register(launcher, extensionId, profile);

  if (places.length > 0) {
    console.log(`Connected the extension ${extensionId} in:
  ${places.join('\n  ')}

Next, add the MCP server to your agent.

${agentSetup(invocation)}

Then open a capture, and choose More > Send to Agent.`);
  }
  if (/[\\/]_npx[\\/]/.test(invocation.script)) {
    console.warn(
      '\nThis copy lies in the cache of npx, which may be emptied. Install it, and connect again.',
    );
  }
  if (failures.length > 0) throw new Error(failures.join('\n'));
}

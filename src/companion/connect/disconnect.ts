import { withdrawAll } from '../sent-captures.ts';
import { HELP, parseOptions } from './options.ts';
import { unregister } from './registration.ts';

export async function run(args: string[]): Promise<void> {
  const { help, profile } = parseOptions(args);
  if (help) return console.log(HELP);

  const { places, wasLast } = await unregister(profile);
  // With no host, a profile could no longer replace or withdraw its copies, and they do not say whose they are.
  if (wasLast || places.length > 0) await withdrawAll();

  console.log(places.length > 0 ? `Disconnected:\n  ${places.join('\n  ')}\n` : 'Nothing was connected.');
  console.log(
    wasLast
      ? 'No sent capture is left for agents to read. You can remove the MCP server from your agent.'
      : `Other profiles are still connected.${places.length > 0 ? ' The captures that were sent are deleted, so send theirs again.' : ''}`,
  );
}

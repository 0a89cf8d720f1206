import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { removeExpired } from '../sent-captures.ts';
import { createServer } from './server.ts';

const EXPIRY_CHECK_MS = 60 * 60 * 1000;

const USAGE = `Usage: screenshot-capture-pro mcp

Serves the captures that you sent to a coding agent, which starts this command itself.
"screenshot-capture-pro connect" prints the line that adds it to your agent.`;

/** Serves until the client closes the pipe. Standard output carries the protocol, so all else goes to standard error. */
export async function run(args: string[]): Promise<void> {
  if (args.includes('--help') || args.includes('-h')) return console.log(USAGE);
  if (args.length > 0) throw new Error(`It takes no arguments.\n\n${USAGE}`);
  if (process.stdin.isTTY) console.error(`${USAGE}\n\nWaiting for an MCP client. Ctrl+C stops it.`);
  serveStdio(createServer, { onerror: ({ message }) => console.error(message) });
  // A folder that cannot be used is reported by the tool call that needs it.
  const expire = (): Promise<void> => removeExpired().catch(() => {});
  setInterval(expire, EXPIRY_CHECK_MS).unref();
  await expire();
}

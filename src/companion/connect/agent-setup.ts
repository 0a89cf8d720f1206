import { type Invocation, quote } from './launcher.ts';

const SERVER_NAME = 'screenshot-capture-pro';

/** The line that adds the MCP server to each common agent. */
export function agentSetup({ node, script, stateHome }: Invocation): string {
  const words = [...(stateHome ? ['env', `XDG_STATE_HOME=${stateHome}`] : []), node, script, 'mcp'];
  const line = words.map(quote).join(' ');
  const [command, ...args] = words;
  return `Claude Code:
  claude mcp add --scope user ${SERVER_NAME} -- ${line}
Codex:
  codex mcp add ${SERVER_NAME} -- ${line}
Gemini CLI:
  gemini mcp add --scope user ${SERVER_NAME} ${line}
Cursor, in ~/.cursor/mcp.json:
  ${JSON.stringify({ mcpServers: { [SERVER_NAME]: { command, args } } })}`;
}

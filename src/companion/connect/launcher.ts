// A host's manifest can name a program but no arguments, and a browser seldom has the shell's PATH. So it names a script.

import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { PROTOCOL_VERSION } from '../../core/agent/protocol.ts';
import { encodeFrame } from '../native-host/framing.ts';
import { privateFolder, writeAtomically, xdgFolder } from '../state-folder.ts';

export const HOST_FOLDER = 'host';
const START_TIMEOUT_MS = 30_000;

/** How another program starts this command, whatever its own PATH and environment. */
export interface Invocation {
  readonly node: string;
  readonly script: string;
  /** Browsers and agents do not inherit XDG_STATE_HOME from the shell, and all must agree on the folder. */
  readonly stateHome: string | undefined;
}

export const currentInvocation = (): Invocation => ({
  node: process.execPath,
  script: realpathSync(process.argv[1] ?? ''),
  stateHome: process.platform === 'win32' ? undefined : xdgFolder('XDG_STATE_HOME'),
});

/** Quotes a word for the system's shell. Fish reads a backslash inside single quotes, so it goes outside them. */
export function quote(word: string): string {
  if (/^[\w@+=:,./-]+$/.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replace(/['\\]/g, "'\\$&'")}'`;
}

const shellScript = ({ node, script, stateHome }: Invocation) => `#!/bin/sh
${stateHome ? `export XDG_STATE_HOME=${quote(stateHome)}` : ''}
node=${quote(node)}
# An upgrade of Node may have moved it.
[ -x "$node" ] || node=node
exec "$node" ${quote(script)} native-host
`;

function batchFile({ node, script }: Invocation): string {
  const command = `"${node}" "${script}" native-host`.replaceAll('%', '%%');
  // The code page makes cmd.exe read the paths as UTF-8. Its input is redirected, or chcp would swallow the request.
  return ['@echo off', 'chcp 65001 >nul <nul', command, ''].join('\r\n');
}

export async function writeLauncher(invocation: Invocation): Promise<string> {
  const isWindows = process.platform === 'win32';
  const path = join(await privateFolder(HOST_FOLDER), isWindows ? 'native-host.cmd' : 'native-host.sh');
  await writeAtomically(path, isWindows ? batchFile(invocation) : shellScript(invocation), 0o700);
  return path;
}

/** Starts the host as a browser would, and throws unless it answers. */
export function checkLauncher(path: string): void {
  // Only a shell starts a batch file.
  const shell = process.platform === 'win32';
  const { error, stdout, stderr } = spawnSync(shell ? `"${path}"` : path, {
    shell,
    input: encodeFrame({ protocol: PROTOCOL_VERSION, type: 'hello' }),
    timeout: START_TIMEOUT_MS,
  });
  if (!error && stdout.equals(encodeFrame({ protocol: PROTOCOL_VERSION, ok: true }))) return;
  throw new Error(
    `The host ${path} does not answer, so nothing was connected. ${error?.message ?? stderr}`.trim(),
  );
}

// A developer with the command installed and a coding agent running.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { HOST_NAME } from '../../../src/core/agent/protocol.ts';
import { test as base, expect } from '../test.ts';
import { button, chooseFromMenu } from './basics.ts';

const COMMAND = resolve('scripts/command.js');

/** A test cannot answer Chrome's prompt, so this copy of the build has the permission from the start. */
function buildWithPermission(folder) {
  cpSync('dist', folder, { recursive: true });
  const path = join(folder, 'manifest.json');
  const { optional_permissions: optional, ...manifest } = JSON.parse(readFileSync(path, 'utf8'));
  writeFileSync(path, JSON.stringify({ ...manifest, permissions: [...manifest.permissions, ...optional] }));
  return folder;
}

export const test = base.extend({
  companion: async ({ startBrowser }, use, { outputDir }) => {
    const [home, profile] = [join(outputDir, 'my home'), join(outputDir, 'profile')];
    mkdirSync(home, { recursive: true });
    const env = { HOME: home, XDG_STATE_HOME: join(home, 'state') };
    const extension = buildWithPermission(join(outputDir, 'extension'));
    const client = new Client({ name: 'agent', version: '1.0.0' });
    let connecting: Promise<void> | undefined;
    await use({
      env,
      hostManifest: join(profile, 'NativeMessagingHosts', `${HOST_NAME}.json`),
      startBrowser: (options) => startBrowser({ profile, extension, ...options }),
      disconnect: () => execFileSync(process.execPath, [COMMAND, 'disconnect'], { env }),
      connect: () =>
        execFileSync(process.execPath, [COMMAND, 'connect', `--user-data-dir=${profile}`], { env }),
      /** Calls an MCP tool, and gives all of the answer's text and its images. */
      async call(name, input = {}) {
        connecting ??= client.connect(
          new StdioClientTransport({ command: process.execPath, args: [COMMAND, 'mcp'], env }),
        );
        await connecting;
        const { content } = await client.callTool({ name, arguments: input });
        return {
          text: content.map(({ text = '' }) => text).join('\n'),
          images: content.flatMap(({ data }) => (data ? [Buffer.from(data, 'base64')] : [])),
        };
      },
    });
    await client.close();
  },
});

export const sendDialog = (editor) => editor.getByRole('dialog', { name: 'Send to Agent' });

export const untilSent = (editor) =>
  expect(editor.getByText('Sent. Your agent can read it now.')).toBeVisible({ timeout: 40_000 });

export async function sendToAgent(editor, note = '') {
  await editor.bringToFront();
  await chooseFromMenu(editor, 'More', 'Send to Agent');
  await sendDialog(editor).getByLabel('Note').fill(note);
  await button(sendDialog(editor), 'Send').click();
  await untilSent(editor);
}

#!/usr/bin/env node
// The installed `screenshot-capture-pro` command. It has no dependencies, and uses the builds that were shipped.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

// The browser starts `native-host`, through the script that `connect` writes.
const COMPANION_COMMANDS = ['connect', 'disconnect', 'mcp', 'hook', 'prompt', 'native-host'];

const [name, ...args] = process.argv.slice(2);

if (COMPANION_COMMANDS.includes(name)) {
  const companion = new URL('../dist-companion/main.js', import.meta.url);
  if (!existsSync(companion)) (await import('./run.js')).failUnbuilt(fileURLToPath(new URL('.', companion)));
  await (await import(companion)).runCommand(name, args);
} else {
  await import('./browser-command.js');
}

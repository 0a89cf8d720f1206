// What the `screenshot-capture-pro` command does unless its first argument names a companion command.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findBrowser } from './browser.js';
import { defaultProfile } from './default-profile.js';
import { everydaySteps, openBrowser } from './open-browser.js';
import { dist, fail, failUnbuilt, readJson } from './run.js';

const HELP = `Usage: screenshot-capture-pro [browser flags] [addresses]
       screenshot-capture-pro COMMAND [--help]

Without a command, it opens Chrome, Chromium or Edge with Screenshot Capture Pro loaded.

  --user-data-dir=FOLDER  The profile, which holds the captures
                          (default: ${defaultProfile()})
  -h, --help              Show this help
  -v, --version           Show the version

Other arguments go to the browser. CHROME_PATH chooses the browser.

Commands:
  connect         Let the extension hand captures to coding agents
  disconnect      Undo that
  mcp             Serve the captures that you sent, to an agent, over stdio
  hook SHELL      Print a hook that notes commands in bash, zsh or fish
  prompt WORDS…   Print a prompt about what just happened in the terminal

${everydaySteps(dist)}`;

const wasGiven = (...flags) => flags.some((flag) => process.argv.includes(flag));

async function start() {
  if (!existsSync(join(dist, 'manifest.json'))) {
    failUnbuilt(dist);
  }
  console.log(everydaySteps(dist));
  const executable =
    findBrowser() ??
    fail('No browser was found. Install Chrome, Chromium or Edge, or set CHROME_PATH to its program file.');
  await openBrowser(executable, dist);
}

if (wasGiven('--help', '-h')) console.log(HELP);
else if (wasGiven('--version', '-v')) console.log(readJson('package.json').version);
else await start();

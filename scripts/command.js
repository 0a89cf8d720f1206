#!/usr/bin/env node
// The installed `screenshot-capture-pro` command. It has no dependencies, and uses the build that was shipped.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findBrowser } from './browser.js';
import { defaultProfile } from './launch.js';
import { everydaySteps, openBrowser } from './open-browser.js';
import { dist, fail, readJson } from './run.js';

const HELP = `Usage: screenshot-capture-pro [browser flags] [addresses]

Opens Chrome, Chromium or Edge with Screenshot Capture Pro loaded.

  --user-data-dir=FOLDER  The profile, which holds the captures
                          (default: ${defaultProfile()})
  -h, --help              Show this help
  -v, --version           Show the version

Other arguments go to the browser. CHROME_PATH chooses the browser.

${everydaySteps(dist)}`;

const wasGiven = (...flags) => flags.some((flag) => process.argv.includes(flag));

async function start() {
  if (!existsSync(join(dist, 'manifest.json'))) {
    fail(
      `There is no build in ${dist}, as npm did not run this package's "prepare" script. ` +
        'Install it again with --ignore-scripts=false, or run "npm start" in a clone.',
    );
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

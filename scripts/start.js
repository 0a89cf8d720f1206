import { join } from 'node:path';
import { requireBrowser } from './browser.js';
import { installDependencies } from './dependencies.js';
import { defaultProfile, hasDisplay, launchWithExtension } from './launch.js';
import { fail, projectRoot, run } from './run.js';

const extension = join(projectRoot, 'dist');
const extraArguments = process.argv.slice(2);
const profile =
  extraArguments.findLast((flag) => flag.startsWith('--user-data-dir='))?.replace(/^.*?=/, '') ??
  defaultProfile();

installDependencies();
run('npm run --silent build -- --logLevel warn');
console.log(`
Built. To use it in your everyday browser:
  1. Open chrome://extensions and turn on Developer mode.
  2. Click "Load unpacked" and choose ${extension}
`);

const executable = requireBrowser();
const { id } = await launchWithExtension({ executable, extension, profile, extraArguments }).catch((error) =>
  fail(`${error.message}\n\nUse "Load unpacked" as above, or set CHROME_PATH to another browser.`),
);

console.log(`Screenshot Capture Pro is loaded in ${executable}, with the id ${id}.`);
console.log(`Captures are kept in ${profile}`);
console.log(
  hasDisplay()
    ? 'Open any page and press Alt+Shift+S, or click the icon in the Extensions menu.'
    : 'There is no display, so it runs headless. To drive it: npm start -- --remote-debugging-port=9222',
);
console.log('Press Ctrl+C to quit.');

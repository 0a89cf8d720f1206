import { defaultProfile } from './default-profile.js';
import { hasDisplay, launchWithExtension } from './launch.js';
import { fail } from './run.js';

export const everydaySteps = (extension) => `To use it in your everyday browser:
  1. Open chrome://extensions and turn on Developer mode.
  2. Click "Load unpacked" and choose ${extension}
`;

/** Opens the browser with the built extension and this process's arguments, and says what to do next. */
export async function openBrowser(executable, extension) {
  const extraArguments = process.argv.slice(2);
  const profile =
    extraArguments.findLast((flag) => flag.startsWith('--user-data-dir='))?.replace(/^.*?=/, '') ??
    defaultProfile();
  const { id } = await launchWithExtension({ executable, extension, profile, extraArguments }).catch(
    (error) =>
      fail(`${error.message}\n\nUse "Load unpacked" as above, or set CHROME_PATH to another browser.`),
  );

  console.log(`Screenshot Capture Pro is loaded in ${executable}, with the id ${id}.`);
  console.log(`Captures are kept in ${profile}`);
  console.log(
    hasDisplay()
      ? 'Open any page and press Alt+Shift+S, or click the icon in the Extensions menu.'
      : 'There is no display, so it runs headless. To drive it, pass --remote-debugging-port=9222',
  );
  console.log('Press Ctrl+C to quit.');
}

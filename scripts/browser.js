import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fail, installWithApt, succeeds } from './run.js';

const COMMANDS = ['chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser', 'microsoft-edge'];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_APPS = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

const isFile = (path) => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

function within(folders, names) {
  return names.flatMap((name) => folders.filter(Boolean).map((folder) => join(folder, name)));
}

function usualPlaces() {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programFiles32 } = process.env;
  return [
    ...within(PATH.split(delimiter), COMMANDS),
    ...within(['/opt'], ['google/chrome/chrome', 'microsoft/msedge/msedge']),
    ...within(
      ['/Applications', join(homedir(), 'Applications')],
      MAC_APPS.map((app) => `${app}.app/Contents/MacOS/${app}`),
    ),
    ...within([PROGRAMFILES, programFiles32, LOCALAPPDATA], WINDOWS_APPS),
  ];
}

function playwrightChromium() {
  try {
    const path = createRequire(import.meta.url)('@playwright/test').chromium.executablePath();
    return isFile(path) ? path : undefined;
  } catch {
    // Dependencies are not installed yet, so neither is Playwright's browser.
    return undefined;
  }
}

/** The path of Chrome, Chromium or Edge, or undefined. CHROME_PATH, when set, is the only candidate. */
export function findBrowser() {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH) return isFile(CHROME_PATH) ? CHROME_PATH : undefined;
  return usualPlaces().find(isFile) ?? playwrightChromium();
}

// Ubuntu does not count: its chromium package only points to a snap.
const isDebian = () =>
  existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

function installBrowser() {
  console.log('No Chrome, Chromium or Edge was found. Installing Chromium…');
  if (isDebian() && installWithApt(['chromium'])) return findBrowser();
  return succeeds('npx playwright install --no-shell chromium') ? findBrowser() : undefined;
}

/** The path of a browser, installing one where there is none. */
export function requireBrowser() {
  const found = findBrowser();
  if (found) return found;
  if (process.env.CHROME_PATH) {
    fail(`CHROME_PATH is ${process.env.CHROME_PATH}, which is not a file. Correct it or unset it.`);
  }
  return (
    installBrowser() ??
    fail(
      'Chromium could not be installed. Install Chrome from https://www.google.com/chrome ' +
        '(on Debian: sudo apt-get install chromium), or set CHROME_PATH to a browser, and try again.',
    )
  );
}

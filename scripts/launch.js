import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isRoot } from './run.js';

const LOAD_TIMEOUT_MS = 60_000;
const LOG_TAIL_LENGTH = 2000;

export const hasDisplay = (env = process.env) =>
  process.platform !== 'linux' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);

function flags(profile, env) {
  return [
    `--user-data-dir=${profile}`,
    '--no-first-run',
    '--no-default-browser-check',
    // Branded Chrome ignores --load-extension, so the extension goes in over the DevTools pipe.
    '--remote-debugging-pipe',
    '--enable-unsafe-extension-debugging',
    // The pipe would set navigator.webdriver, and Google then refuses the user's own sign-in.
    '--disable-blink-features=AutomationControlled',
    ...(isRoot ? ['--no-sandbox'] : []),
    ...(hasDisplay(env) ? [] : ['--headless']),
  ];
}

/** Opens the browser and gives the extension's id once it is loaded. The browser closes with this process. */
export function launchWithExtension({ executable, extension, profile, extraArguments, env }) {
  const wasUsedBefore = existsSync(join(profile, 'Default'));
  const browser = spawn(executable, [...flags(profile, env), ...extraArguments], {
    env,
    stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
  });
  const [, , errors, commands, replies] = browser.stdio;
  let log = '';
  errors.setEncoding('utf8').on('data', (text) => {
    log = (log + text).slice(-LOG_TAIL_LENGTH);
  });

  return new Promise((resolve, reject) => {
    const giveUp = (cause) => {
      browser.kill();
      reject(new Error(`${cause}\n${log}`.trim()));
    };
    const timer = setTimeout(giveUp, LOAD_TIMEOUT_MS, 'The browser did not answer within a minute.').unref();
    browser.on('error', ({ message }) => giveUp(`The browser could not be started: ${message}`));
    browser.on('exit', () =>
      giveUp('The browser closed at once. If it is still open from before, close it.'),
    );
    // A broken pipe means that the browser has gone, which its exit reports.
    for (const pipe of [commands, replies]) pipe.on('error', () => {});

    const load = (id) =>
      commands.write(
        `${JSON.stringify({ id, method: 'Extensions.loadUnpacked', params: { path: extension } })}\0`,
      );
    let received = '';
    replies.setEncoding('utf8').on('data', (text) => {
      received += text;
      if (!received.endsWith('\0')) return;
      const { id, result, error } = JSON.parse(received.slice(0, -1));
      received = '';
      if (error) return giveUp(`The browser would not load the extension: ${error.message}`);
      // The first load runs the service worker that the profile cached, perhaps of an older build.
      // The second is a reload, which replaces it.
      if (id === 1 && wasUsedBefore) return load(2);
      clearTimeout(timer);
      resolve({ id: result.id, close: () => browser.kill() });
    });
    load(1);
  });
}

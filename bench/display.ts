import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { requireBrowser } from '../scripts/browser.js';
import { launchWithExtension } from '../scripts/launch.js';
import { test as base } from '../tests/support/test.ts';

const PATIENCE_MS = 30_000;

/** Reads pixels straight from the XWD file that Xvfb draws in. */
function watch(file) {
  const [descriptor, header, pixel] = [openSync(file, 'r'), Buffer.alloc(100), Buffer.alloc(4)];
  readSync(descriptor, header, 0, 100, 0);
  const [start, stride] = [header.readUInt32BE(0) + 12 * header.readUInt32BE(76), header.readUInt32BE(48)];
  return (x, y) => {
    readSync(descriptor, pixel, 0, 4, start + y * stride + x * 4);
    return [pixel[2], pixel[1], pixel[0]];
  };
}

/** A real screen of 1920 × 1080, with a real keyboard and mouse. */
export const test = base.extend({
  display: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'capture-screen-'));
    const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1920x1080x24', '-fbdir', folder]);
    const env = { ...process.env, DISPLAY: `:${`${await once(server.stdout, 'data')}`.trim()}` };
    const manager = spawn('openbox', { env, stdio: 'ignore' });
    // One process for all input, so that starting it is not measured.
    const hands = spawn('xdotool', ['-'], { env, stdio: ['pipe', 'ignore', 'ignore'] });
    const colourAt = watch(join(folder, 'Xvfb_screen0'));
    await sleep(500);
    await use({
      env,
      colourAt,
      input: (command) => hands.stdin.write(`${command}\n`),
      /** The milliseconds until a pixel's colour passes `isWanted`. */
      async until([x, y], isWanted) {
        const start = performance.now();
        while (!isWanted(colourAt(x, y))) {
          if (performance.now() - start > PATIENCE_MS)
            throw new Error(`The pixel at ${x}, ${y} stays ${colourAt(x, y)}.`);
          await sleep(2);
        }
        return performance.now() - start;
      },
    });
    for (const process of [hands, manager, server]) process.kill();
    rmSync(folder, { recursive: true });
  },

  browserOptions: ({ display }, use) =>
    use({ headless: false, env: display.env, args: ['--start-maximized', '--window-size=1920,1080'] }),
});

/** Opens `address` in a browser that no debugger watches, and returns the function that closes it. */
export async function launchUnattached(display, address, flags = []) {
  const { close } = await launchWithExtension({
    executable: requireBrowser(),
    extension: resolve('dist'),
    profile: test.info().outputPath('profile'),
    env: display.env,
    extraArguments: [
      ...flags,
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ...['--start-maximized', '--disable-gpu', '--test-type', address],
    ],
    // A browser ends with its display, so it cannot be shared.
    app: async ({ startBrowser }, use) => use(await startBrowser()),
  });
  await sleep(6000);
  display.input('key ctrl+1');
  return close;
}

import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base } from '@playwright/test';
import { createDriveStandIn } from '../fakes/google/drive.ts';
import { createGeminiStandIn } from '../fakes/google/gemini.ts';
import { createSignInStandIn } from '../fakes/google/oauth.ts';
import { serveStandIns } from '../fakes/google/server.ts';
import { launch } from './browser.ts';
import { serveSite } from './site.ts';

export { expect } from '@playwright/test';

export const test = base.extend({
  /** Passed to `launch`. Set it with `test.use({ browserOptions: { scale: 2 } })`. */
  browserOptions: [{}, { option: true }],

  site: async ({}, use) => {
    const site = await serveSite();
    await use(site);
    site.close();
  },

  /** The stand-ins for Google, by name. */
  google: async ({}, use) => {
    const signIn = createSignInStandIn();
    await use({ signIn, drive: createDriveStandIn(signIn), gemini: createGeminiStandIn() });
  },

  /** Starts the browser. Calling it again after closing that one restarts on the same profile. */
  startBrowser: async ({ site, google, browserOptions }, use) => {
    const profile = await mkdtemp(join(tmpdir(), 'capture-profile-'));
    const server = await serveStandIns(Object.values(google));
    const hostRules = [...server.hostRules, ...site.hostRules];
    const started = [];
    await use(async (options) => {
      started.push(await launch({ profile, hostRules, ...browserOptions, ...options }));
      return started.at(-1);
    });
    for (const { context } of started) await context.close();
    server.close();
    await rm(profile, { recursive: true, force: true, maxRetries: 5 });
  },

  app: async ({ startBrowser }, use) => {
    await use(await startBrowser());
  },
});

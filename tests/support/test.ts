import { test as base } from '@playwright/test';
import { createDriveStandIn } from '../fakes/google/drive.ts';
import { createGeminiStandIn } from '../fakes/google/gemini.ts';
import { createSignInStandIn } from '../fakes/google/oauth.ts';
import { startStandInServer } from '../fakes/google/server.ts';
import { launch } from './browser.ts';
import { deleteProfile, newProfile, shareBrowser } from './shared-browser.ts';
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

  standInServer: [
    async ({}, use) => {
      const server = await startStandInServer();
      await use(server);
      server.close();
    },
    { scope: 'worker' },
  ],

  sharedBrowser: [
    async ({}, use) => {
      const shared = shareBrowser();
      await use(shared);
      await shared.close();
    },
    { scope: 'worker' },
  ],

  hostRules: ({ standInServer, google, site }, use) =>
    use([...standInServer.serve(Object.values(google)), ...site.hostRules]),

  /** Starts a browser for this test alone. Calling it again after closing that one restarts on the same profile. */
  startBrowser: async ({ hostRules, browserOptions }, use) => {
    const profile = await newProfile();
    const started = [];
    await use(async (options) => {
      started.push(await launch({ profile, hostRules, ...browserOptions, ...options }));
      return started.at(-1);
    });
    for (const { context } of started) await context.close();
    await deleteProfile(profile);
  },

  /** The extension, newly installed in a browser that tests share. A test that restarts it needs `startBrowser`. */
  app: async ({ hostRules, browserOptions, sharedBrowser }, use) => {
    await use(await sharedBrowser.borrow({ hostRules, ...browserOptions }));
    await sharedBrowser.giveBack();
  },
});

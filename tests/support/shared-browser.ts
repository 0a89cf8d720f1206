import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launch } from './browser.ts';

export const newProfile = () => mkdtemp(join(tmpdir(), 'capture-profile-'));
export const deleteProfile = (profile) => rm(profile, { recursive: true, force: true, maxRetries: 5 });

/** What these do to a browser outlasts a reset, so the browser is not used again. */
const LASTING_CHANGES = ['addInitScript', 'setOffline', 'route', 'close'];

/** Keeps one browser running for as long as tests ask for it with the same options. */
export function shareBrowser() {
  let shared = null;

  async function close() {
    const closing = shared;
    shared = null;
    if (!closing) return;
    await closing.app.context.close();
    await deleteProfile(closing.profile);
  }

  async function start(options) {
    const profile = await newProfile();
    const started = { profile, app: await launch({ profile, ...options }), key: JSON.stringify(options) };
    const { context } = started.app;
    for (const method of LASTING_CHANGES) {
      const original = context[method].bind(context);
      context[method] = (...input) => {
        started.key = undefined;
        return original(...input);
      };
    }
    return started;
  }

  return {
    close,
    async borrow(options) {
      if (shared?.key !== JSON.stringify(options)) await close();
      shared ??= await start(options);
      return shared.app;
    },
    /** The reset comes now, so that nothing of this test goes on during the next. */
    giveBack: () => (shared.key ? shared.app.reset() : close()),
  };
}

import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { chromium, expect } from '@playwright/test';
import { findBrowser } from '../../scripts/browser.js';

const UNWANTED_FEATURES = [
  // Parts of Chrome's own window, which cost each test a second to load.
  ...[
    'WebUIOmniboxPopup',
    'WebUIOmniboxAimPopup',
    'WebUIOmniboxFullPopup',
    'PreloadTopChromeWebUI',
    'SpareRendererForSitePerProcess',
  ],
  // Playwright's own choices, which this list replaces.
  ...[
    'AimEnabled',
    'DestroyProfileOnBrowserClose',
    'HttpsUpgrades',
    'HttpsFirstBalancedModeAutoEnable',
    'LensOverlay',
    'MediaRouter',
    'OptimizationHints',
    'PaintHolding',
  ],
  ...[
    'AvoidUnnecessaryBeforeUnloadCheckSync',
    'SuppressFullscreenFromUnfocusedView',
    'NetworkTimeServiceQuerying',
    'PreconnectToSearch',
  ],
];

/** Starts a real browser on `profile` with the production build loaded. It can reach only loopback. */
export async function launch({
  profile,
  hostRules = [],
  args = [],
  scale = 1,
  extension = 'dist',
  keepsWelcome = false,
  ...options
}) {
  const isNewProfile = !existsSync(join(profile, 'Default'));
  const rules = [...hostRules, 'MAP * ~NOTFOUND', 'EXCLUDE 127.0.0.1'];
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: findBrowser(),
    viewport: null,
    ignoreDefaultArgs: ['--disable-extensions', '--hide-scrollbars'],
    args: [
      '--enable-unsafe-extension-debugging',
      '--ignore-certificate-errors',
      `--host-resolver-rules=${rules.join(', ')}`,
      `--force-device-scale-factor=${scale}`,
      '--window-size=1280,860',
      `--screen-info={${1920 * scale}x${1080 * scale}}`,
      `--disable-features=${UNWANTED_FEATURES}`,
      '--disable-quic',
      // Emulating a graphics card is far slower than drawing without one.
      '--disable-gpu',
      ...args,
    ],
    ...options,
  });
  // A wait then fails while its page is still open, so that the report can show that page.
  context.setDefaultTimeout(45_000);
  const cdp = await context.browser().newBrowserCDPSession();
  const { id } = await cdp.send('Extensions.loadUnpacked', { path: resolve(extension) });
  const url = (path) => `chrome-extension://${id}/${path}`;

  async function worker() {
    return context.serviceWorkers().at(-1) ?? (await context.waitForEvent('serviceworker'));
  }
  const untilListening = (running) =>
    expect
      .poll(() => running.evaluate(() => globalThis.chrome?.action?.onClicked.hasListeners()), {
        intervals: [10],
      })
      .toBe(true);
  await untilListening(await worker());
  async function welcomePage() {
    const find = () => context.pages().find((page) => page.url().includes('/welcome/'));
    await expect.poll(find, { intervals: [25] }).toBeTruthy();
    return find();
  }
  if (isNewProfile && !keepsWelcome) await (await welcomePage()).close();

  /** Loads the extension over itself, as an update does. */
  async function reinstall() {
    const restarted = context.waitForEvent('serviceworker');
    await cdp.send('Extensions.loadUnpacked', { path: resolve(extension) });
    await untilListening(await restarted);
  }

  return {
    context,
    cdp,
    id,
    url,
    worker,
    reinstall,

    /** Makes the browser as good as new for another test. Removing the extension deletes all that it stored. */
    async reset() {
      const [blank, ...used] = context.pages();
      // A browser ends with its last page.
      if (blank?.url() !== 'about:blank') {
        used.push(blank);
        await context.newPage();
      }
      await Promise.all([
        ...used.map((page) => page.close()),
        context.clearPermissions(),
        context.clearCookies(),
      ]);
      await cdp.send('Extensions.uninstall', { id });
      await reinstall();
      const welcome = await welcomePage();
      await welcome.evaluate(() => {
        document.oncopy = (event) => {
          event.clipboardData.setData('text/plain', '');
          event.preventDefault();
        };
        document.execCommand('copy');
      });
      await welcome.close();
    },

    async open(address) {
      const page = await context.newPage();
      await page.goto(address);
      return page;
    },

    /** Fires a command's event on the tab in front. Unlike a real key press, it grants no `activeTab`. */
    async command(name) {
      await (await worker()).evaluate(async (command) => {
        const [tab] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
        chrome.commands.onCommand.dispatch(command, tab);
      }, name);
    },

    /** A true click on the toolbar icon, with the `activeTab` grant that comes with it. */
    async clickIcon(page) {
      await page.bringToFront();
      const { targetInfos } = await cdp.send('Target.getTargets', { filter: [{ type: 'tab' }] });
      const tabs = targetInfos.filter((target) => target.url === page.url());
      expect(tabs, 'the page needs an address that no other tab has').toHaveLength(1);
      await cdp.send('Extensions.triggerAction', { id, targetId: tabs[0].targetId });
    },
  };
}

import { addNoisyPage } from '../../fixtures/noisy-page.ts';
import { expect, test } from '../../support/test.ts';
import { editorAfter, openOverlay, storedRecords } from '../../support/user/basics.ts';

const isHooked = (page) => page.evaluate(() => !String(fetch).includes('fetch'));

async function startRecording(app, page) {
  await openOverlay(app, page);
  await page.keyboard.press('b');
  await expect.poll(() => isHooked(page)).toBe(true);
  const worker = await app.worker();
  const badge = () =>
    worker.evaluate(async () =>
      chrome.action.getBadgeText({ tabId: (await chrome.tabs.query({ active: true }))[0].id }),
    );
  await expect.poll(badge).toBe('REC');
}

async function finishedLog(app, page) {
  const editor = await editorAfter(app, () => app.clickIcon(page));
  await editor.getByRole('list', { name: 'Steps', exact: true }).waitFor();
  return storedRecords(editor, 'stepLogs');
}

test('the log tells what the page did, and the page sees no difference', async ({ app, site }) => {
  const { url, working, failing, unreachable } = addNoisyPage(site);
  const page = await app.open(url);
  const unrecorded = await page.evaluate(() => globalThis.exercise());
  await startRecording(app, page);
  await page.evaluate(() => addEventListener('pagehide', () => console.log('leaving')));
  await page.reload();
  expect(await page.evaluate(() => globalThis.exercise())).toEqual(unrecorded);
  expect(await isHooked(await app.open(`${url}?other`))).toBe(false);
  await page.bringToFront();

  const log = await finishedLog(app, page);
  const refusal = {
    url: failing,
    status: 500,
    hasFailed: true,
    response: '{"error":"[hidden] has expired"}',
  };
  for (const entry of [
    { text: 'leaving' },
    { text: 'first script' },
    { text: 'from the frame' },
    { text: expect.stringMatching(/^state of cart \{count: 1,/) },
    { level: 'warn', stack: expect.stringMatching(/^ +at exercise/) },
    { kind: 'error', text: 'TypeError: boom', stack: expect.stringContaining('explode') },
    { kind: 'rejection', text: 'TypeError: Failed to fetch' },
    { kind: 'fetch', method: 'POST', ...refusal },
    { kind: 'xhr', method: 'PUT', ...refusal },
    { kind: 'xhr', url: working, status: 200, hasFailed: false },
    { kind: 'fetch', url: unreachable, status: 0, hasFailed: true },
    { kind: 'resource', url: site.url('missing.png'), status: 404 },
  ]) {
    expect.soft(log).toContainEqual(expect.objectContaining(entry));
  }
  expect(JSON.stringify(log)).not.toMatch(
    /tulip-meadow|lantern-orchard|harbour-pebble|chrome-extension:|-hooks\.js/,
  );
  expect(await isHooked(page)).toBe(false);
});

test('a flood leaves its last entries, each cut short, and malformed reports leave none', async ({
  app,
  site,
}) => {
  const page = await app.open(site.add('<h1>Flood</h1>'));
  await startRecording(app, page);
  await page.evaluate(() => {
    for (let index = 0; index < 3000; index++) console.log('line', index);
    console.log('長い '.repeat(50_000));
    for (const detail of ['{', '{"dropped":0,"reports":[{"kind":"console"}]}', null]) {
      dispatchEvent(new CustomEvent('screenshot-capture-pro:log', { detail }));
    }
  });
  const texts = (await finishedLog(app, page)).map(({ text }) => text);
  expect(texts).toHaveLength(2000);
  expect(texts).toContain('line 2999');
  expect(texts).not.toContain('line 1000');
  expect(Buffer.byteLength(texts.find((text) => text.startsWith('長い')))).toBeLessThan(10_000);
});

test("a recorded page's errors are not listed as the extension's, and do not give away its id", async ({
  app,
  site,
}) => {
  const manager = await app.open('chrome://extensions');
  const extensionId = new URL(app.url('')).host;
  await manager.evaluate(async (id) => {
    await chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true });
    await chrome.developerPrivate.updateExtensionConfiguration({ extensionId: id, errorCollection: true });
  }, extensionId);
  const page = await app.open(site.add('<h1>Orders</h1>'));
  await startRecording(app, page);
  const stack = await page.evaluate(() => {
    console.error('The order was refused');
    return fetch('http://[').catch((error) => error.stack);
  });
  expect(JSON.stringify(await finishedLog(app, page))).toContain('The order was refused');
  const { runtimeErrors } = await manager.evaluate(
    (id) => chrome.developerPrivate.getExtensionInfo(id),
    extensionId,
  );
  expect(runtimeErrors.map(({ message }) => message)).toEqual([]);
  expect(stack).not.toContain(extensionId);
});

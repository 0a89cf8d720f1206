import { decodePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import { button, editorAfter, openOverlay, storedRecords } from '../../support/user/basics.ts';
import { barOf } from '../../support/user/recording-bar.ts';
import { finishSteps, startSteps } from '../../support/user/steps.ts';

const PASSWORD = 'plum tree&9';

const inWorker = async (app, work) => (await app.worker()).evaluate(work);
const registeredScripts = (app) => inWorker(app, () => chrome.scripting.getRegisteredContentScripts());
const badge = (app) =>
  inWorker(app, async () => {
    const [tab] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
    return chrome.action.getBadgeText({ tabId: tab.id });
  });
const stepsIn = async (page) => (await storedRecords(page, 'stepLists'))[0].steps;
const outline = (steps) => steps.map(({ action }) => `${action.kind} ${action.target?.name ?? ''}`.trim());

test('a sign-in is recorded across pages, and its password is stored nowhere', async ({ app, site }) => {
  const next = site.add(`<h1>Welcome</h1><button>Go on</button><script>
    const typed = new URLSearchParams(location.search).get('w');
    console.error('Got ' + typed, btoa(typed)); document.querySelector('h1').append(' ' + typed)</script>`);
  const page = await app.open(
    site.add(`<form action="${next}"><label>City <input></label>
      <label>Password <input name=w type=password style="position:fixed;left:0;top:100px"></label>
      <button>Sign in</button></form>`),
  );
  await startSteps(app, page);
  await page.getByLabel('City').pressSequentially('Oslo');
  await page.getByLabel('Password').pressSequentially(PASSWORD);
  await button(page, 'Sign in').click();
  await (await barOf(page)).placeOf('Finish');
  await button(page, 'Go on').click();
  const editor = await finishSteps(app, page);

  const steps = await stepsIn(editor);
  expect(outline(steps)).toEqual([
    'navigate',
    'type City',
    'type Password',
    'click Sign in',
    'navigate',
    'click Go on',
  ]);
  expect(steps.filter(({ pictureId }) => !pictureId)).toEqual([]);
  const stores = ['stepLists', 'stepLogs', 'captures', 'readings', 'entries'];
  const stored = JSON.stringify(await Promise.all(stores.map((name) => storedRecords(editor, name))));
  expect(stored).toContain('Got [hidden]');
  expect(stored).not.toMatch(/plum|cGx1bSB0/);

  const ids = (await storedRecords(editor, 'captures'))
    .filter(({ hasSteps }) => !hasSteps)
    .map(({ id }) => id);
  const image = (await storedRecords(editor, 'images'))[ids.indexOf(steps[3].pictureId)];
  const { data, width, height } = decodePng(Buffer.from(image.blob, 'base64'));
  const colourAt = (x, y) => [...data.subarray((y * width + x) * 4).subarray(0, 3)];
  expect(colourAt(20, 110), 'the field is covered').toEqual([0x64, 0x74, 0x8b]);
  expect(colourAt(width >> 1, height - 16), 'the bar is not there').toEqual([255, 255, 255]);
  expect(await registeredScripts(app)).toEqual([]);
});

test('it reloads, pauses, resumes on another origin, and outlives its tab', async ({ app, site }) => {
  const page = await app.open(site.add('<button>One</button><script>console.warn("Loading")</script>'));
  const bar = await startSteps(app, page);
  await Promise.all([page.waitForEvent('load'), bar.press('Reload and Record')]);
  await bar.press('Pause');
  await expect.poll(() => badge(app)).toBe('II');
  await button(page, 'One').click();
  await bar.press('Resume');
  await expect.poll(() => badge(app)).toBe('REC');

  await page.goto(site.add('<button>Two</button>', { host: 'other.test' }));
  await expect.poll(() => badge(app)).toBe('II');
  await app.clickIcon(page);
  await expect.poll(() => badge(app)).toBe('REC');
  await button(page, 'Two').click();
  await page.close();

  await expect.poll(() => registeredScripts(app)).toEqual([]);
  const library = await app.open(app.url('src/library/index.html'));
  expect(outline(await stepsIn(library))).toEqual(['navigate', 'reload', 'navigate', 'click Two']);
  expect(await storedRecords(library, 'stepLogs')).toMatchObject([{ text: 'Loading' }]);
});

test('a click on the icon while the recording is starting finishes it', async ({ app, site }) => {
  const page = await app.open(site.add('<button>One</button>'));
  await openOverlay(app, page);
  await page.keyboard.press('b');
  await page.waitForFunction(() => !String(fetch).includes('fetch'));
  const editor = await editorAfter(app, () => app.clickIcon(page));
  expect(outline(await stepsIn(editor))).toEqual(['navigate']);
});

test('it goes on after Chrome has stopped the worker', async ({ app, site }) => {
  const page = await app.open(site.add('<button>One</button><button>Two</button>'));
  await startSteps(app, page);
  await button(page, 'One').click();
  const session = await app.context.newCDPSession(page);
  await session.send('ServiceWorker.enable');
  const library = await app.open(app.url('src/library/index.html'));
  await expect.poll(async () => (await stepsIn(library))[1]?.pictureId).toBeTruthy();
  await page.bringToFront();
  await session.send('ServiceWorker.stopAllWorkers');
  await button(page, 'Two').click();
  await expect.poll(async () => (await stepsIn(library))[2]?.pictureId).toBeTruthy();
  expect(outline(await stepsIn(await finishSteps(app, page)))).toEqual([
    'navigate',
    'click One',
    'click Two',
  ]);
});

// Every surface of ours by every way to shoot. The page is white, so any other colour in a picture is ours.

import { decodePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import { configure, drag, editorAfter, exported, storedRecords } from '../../support/user/basics.ts';
import { connectDrive } from '../../support/user/drive.ts';
import { grantAccess, overlayByCommand, toastOf } from '../../support/user/quick-share.ts';
import { PICK_STAGE } from '../../support/user/recording.ts';
import { barOf } from '../../support/user/recording-bar.ts';

const PAGE = `<!doctype html><title>Stage</title><html style="scrollbar-width: none"><body style="margin: 0; height: 150vh">`;
const WHOLE_WINDOW = [
  [0, 0],
  [3000, 3000],
];

/** A screen is captured as video, whose white is not exact and which may have a black line along an edge. */
const inkIn = ({ data, width, height }) =>
  data.filter((value, at) => {
    const [x, y] = [(at >> 2) % width, Math.floor((at >> 2) / width)];
    return value < 245 && Math.min(x, y, width - 1 - x, height - 1 - y) > 1;
  }).length;
const inkOnScreen = async (page) => inkIn(decodePng(await page.screenshot()));

async function pictureAfter(app, action) {
  const editor = await editorAfter(app, action);
  const picture = await exported(editor);
  await editor.close();
  return picture;
}

async function shareWindow({ app, page, drive }) {
  const shared = () => drive.files().filter(({ permissions }) => permissions.length > 0);
  const before = shared().length;
  await overlayByCommand(app, page, 'quick-share');
  await drag(page, ...WHOLE_WINDOW);
  await expect.poll(shared).toHaveLength(before + 1);
  return decodePng(shared().at(-1).bytes);
}

async function pictureOfStep({ app, page, extensionPage }) {
  await app.command('steps');
  const firstStep = async () => (await storedRecords(extensionPage, 'stepLists'))[0]?.steps[0];
  await expect.poll(async () => (await firstStep())?.pictureId).toBeTruthy();
  const ids = (await storedRecords(extensionPage, 'captures'))
    .filter(({ hasSteps }) => !hasSteps)
    .map(({ id }) => id);
  const image = (await storedRecords(extensionPage, 'images'))[ids.indexOf((await firstStep()).pictureId)];
  await page.bringToFront();
  return decodePng(Buffer.from(image.blob, 'base64'));
}

const byCommand =
  (name) =>
  ({ app }) =>
    pictureAfter(app, () => app.command(name));

/** The timers end in a region, and an element or the last region is cut from the same frozen frame. */
const SHOOTERS = {
  'a region': ({ app, page }) =>
    pictureAfter(app, () => overlayByCommand(app, page, 'region').then(() => drag(page, ...WHOLE_WINDOW))),
  'the visible area': byCommand('visible'),
  'a full page': byCommand('full-page'),
  'scrolling by hand': ({ app, page }) =>
    pictureAfter(app, async () => {
      await app.command('scrolling');
      await (await barOf(page)).press('Finish');
    }),
  'a screen': byCommand('screen'),
  'a step': pictureOfStep,
  'Quick Share': shareWindow,
};

/** Each puts a surface in sight, and names the ways to shoot that cannot be used beside it. */
const SURFACES = {
  async 'a toast'(scene) {
    // A refusal of the clipboard gives a toast that stays.
    await (await scene.app.worker()).evaluate(() => {
      const { sendMessage } = chrome.runtime;
      chrome.runtime.sendMessage = async (call) =>
        call.channel === 'clipboard' ? { reply: false } : sendMessage(call);
    });
    await shareWindow(scene);
    await (await toastOf(scene.page)).says('Copy');
    return [];
  },
  async 'the bar of paused steps'({ app, page }) {
    await app.command('steps');
    await (await barOf(page)).press('Pause');
    // Its own Finish has the same name as that of scrolling, and a paused recording takes no pictures.
    return ['a step', 'scrolling by hand'];
  },
  async 'the recording bar with a drawing'({ app, page }) {
    await app.command('record');
    const bar = await barOf(page);
    await bar.untilSays(/^0:0[1-9]$/);
    await bar.press('Pen');
    await drag(page, [50, 100], [250, 100]);
    await page.keyboard.press('Escape');
    await bar.press('Pause');
    return [];
  },
};

async function setStage({ startBrowser, site, drive }) {
  const app = await startBrowser({ args: ['--window-size=800,600', PICK_STAGE] });
  const extensionPage = await connectDrive(app);
  await configure(app, { savesAutomatically: false, usesMicrophone: false });
  const page = await app.open(site.add(PAGE, { host: 'stage.test' }));
  await grantAccess(app, page);
  return { app, page, extensionPage, drive };
}

for (const [surface, show] of Object.entries(SURFACES)) {
  test(`${surface} is in no kind of shot, and comes back after each`, async ({
    startBrowser,
    site,
    google: { drive },
  }) => {
    const scene = await setStage({ startBrowser, site, drive });
    const unusable = await show(scene);
    for (const [shooter, shoot] of Object.entries(SHOOTERS)) {
      if (unusable.includes(shooter)) continue;
      await scene.page.bringToFront();
      await expect.poll(() => inkOnScreen(scene.page), { message: `before ${shooter}` }).toBeGreaterThan(0);
      expect.soft(inkIn(await test.step(shooter, () => shoot(scene))), shooter).toBe(0);
    }
  });
}

// Any other capture would finish this one.
test('the bar of scrolling by hand is in no step’s picture', async ({
  startBrowser,
  site,
  google: { drive },
}) => {
  const scene = await setStage({ startBrowser, site, drive });
  const bar = await barOf(scene.page);
  await scene.app.command('steps');
  await bar.placeOf('Pause');
  await scene.app.command('scrolling');
  await bar.untilSays(/^Scroll slowly/);
  await scene.page.mouse.wheel(0, 100);
  await scene.page.waitForFunction(() => scrollY === 100);
  await scene.page.keyboard.press('Control+k');
  const pictures = () => storedRecords(scene.extensionPage, 'images');
  await expect.poll(pictures).toHaveLength(2);
  expect((await pictures()).map(({ blob }) => inkIn(decodePng(Buffer.from(blob, 'base64'))))).toEqual([0, 0]);
});

test('an overlay that has just been used is not in the next shot', async ({
  startBrowser,
  site,
  google: { drive },
}) => {
  const scene = await setStage({ startBrowser, site, drive });
  await overlayByCommand(scene.app, scene.page, 'region');
  // The overlay hands over to the full page as it closes.
  expect(inkIn(await pictureAfter(scene.app, () => scene.page.keyboard.press('f')))).toBe(0);
});

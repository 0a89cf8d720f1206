import { decodePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  drag,
  editorAfter,
  exported,
  isOverlayOpen,
  openOverlay,
} from '../../support/user/basics.ts';
import {
  clipAfter,
  MICROPHONE,
  PICK_STAGE,
  startRecording,
  storedClip,
} from '../../support/user/recording.ts';
import { barOf } from '../../support/user/recording-bar.ts';

test.use({ browserOptions: { args: ['--window-size=800,600', PICK_STAGE, ...MICROPHONE] } });

const STAGE = `<!doctype html><title>Stage</title>
  <body style="margin: 0; height: 3000px; background: #fff" onclick="clicks++"><script>clicks = 0</script>
  <div style="margin-left: 500px; width: 200px; height: 300px; overflow: auto; scrollbar-width: none">
    <div style="height: 900px"></div></div>
  <dialog style="opacity: 0"></dialog>`;

const INKS = {
  red: ([red, green, blue]) => red > 180 && green < 90 && blue < 90,
  blue: ([red, , blue]) => blue > 200 && red < 90,
  yellow: ([red, green, blue]) => red > 220 && green > 200 && blue < 180,
  dark: (colour) => Math.max(...colour.slice(0, 3)) < 90,
};
const inkAt = (image, x, y) => Object.keys(INKS).find((name) => INKS[name](image.at(x, y)));
const inkOnScreen = async (page, x, y) => inkAt(decodePng(await page.screenshot()), x, y);

async function record(app, page) {
  await openOverlay(app, page);
  await page.keyboard.press('c');
  return barOf(page);
}

test('what is drawn, erased and cleared on the page is in the clip, and the countdown is not', async ({
  app,
  site,
}) => {
  const page = await app.open(site.add(STAGE));
  const bar = await record(app, page);
  await bar.untilSays(/^[123]$/);
  await bar.untilSays(/^0:0[1-9]$/);
  const [width, height] = await page.evaluate(() => [innerWidth, innerHeight]);

  await bar.press('Pen');
  await drag(page, [50, 100], [150, 100], [250, 100]);
  await bar.untilSceneRecorded();
  await bar.press('Rectangle');
  await bar.press('Blue');
  await drag(page, [50, 160], [250, 240]);
  await bar.untilSceneRecorded();
  await bar.press('Eraser');
  await drag(page, [150, 20], [150, 130]);
  await bar.untilSceneRecorded();
  await bar.press('Clear Drawings');
  await bar.untilSceneRecorded();
  expect(await page.evaluate('clicks')).toBe(0);

  await page.keyboard.press('Escape');
  await bar.press('Highlight Clicks');
  // A ring is brief, and a busy machine drops frames, so its animation is all but stopped.
  await (await app.context.newCDPSession(page)).send('Animation.setPlaybackRate', { playbackRate: 0.001 });
  await page.mouse.click(350, 60);
  expect(await page.evaluate('clicks')).toBe(1);
  await bar.untilSceneRecorded();

  const editor = await clipAfter(app, () => bar.press('Stop Recording'));
  await bar.untilGone();
  const { video } = await storedClip(editor);
  const places = [
    [150, 100],
    [150, 160],
    [350, 60],
    [width / 2 - 45, height / 2],
  ];
  const scenes = video.framesEvery(0.2).map((frame) => {
    const scale = frame.width / width;
    const inks = places.map(([x, y]) => inkAt(frame, Math.round(x * scale), Math.round(y * scale)));
    return inks.filter(Boolean).join(' and ') || 'nothing';
  });
  const changes = scenes.filter((scene, index) => scene !== scenes[index - 1]);
  expect(changes.join(', ')).toBe('nothing, red, red and blue, blue, nothing, yellow');
});

test('the bar follows the user through scrolling, a dialog, loads, tabs and a stopped worker', async ({
  app,
  site,
}) => {
  const page = await app.open(site.add(STAGE));
  const bar = await record(app, page);
  await bar.press('Arrow');
  await drag(page, [50, 200], [250, 200]);
  await drag(page, [520, 200], [680, 200]);
  await page.mouse.wheel(0, 50);
  await expect.poll(() => inkOnScreen(page, 560, 150)).toBe('red');
  await page.evaluate(() => scrollBy(0, 80));
  await expect.poll(() => inkOnScreen(page, 100, 120)).toBe('red');
  expect(await inkOnScreen(page, 560, 70)).toBe('red');
  await bar.press('Use the Page');

  await bar.untilSays(/^0:0[1-9]$/);
  const session = await app.context.newCDPSession(page);
  await session.send('ServiceWorker.enable');
  const stopWorker = () => session.send('ServiceWorker.stopAllWorkers');
  await stopWorker();
  await page.evaluate(() => document.querySelector('dialog').showModal());
  await expect.poll(() => page.locator('dialog > div').count()).toBe(1);
  await bar.press('Pause');
  await bar.placeOf('Resume');
  await stopWorker();
  await drag(page, await bar.placeOf('Move the Bar'), [100, 40]);
  await bar.press('Resume');
  await bar.press('Pause');
  await bar.placeOf('Resume');
  await stopWorker();
  await page.goto(site.add(STAGE));
  expect(await bar.placeOf('Move the Bar')).toEqual([100, 40]);

  const other = await app.open(site.add('<title>Other</title>', { host: 'other.test' }));
  await app.clickIcon(other);
  const otherBar = await barOf(other);
  await otherBar.placeOf('Resume');
  expect(await isOverlayOpen(other)).toBe(false);
  await other.keyboard.press('Enter');
  await bar.placeOf('Pause');

  const closed = await app.open('chrome://version');
  const [editor] = await Promise.all([app.context.waitForEvent('page'), app.clickIcon(closed)]);
  await clipAfter(app, () => button(editor, 'Stop Recording').click());
  await bar.untilGone();
  await otherBar.untilGone();
});

test('the bar obeys only the user, is not in a screenshot, and goes when the extension is reloaded', async ({
  app,
  site,
}) => {
  const barless = await app.open(site.add('<title>Barless</title>'));
  await openOverlay(app, barless);
  await barless.keyboard.press('Escape');
  const page = await app.open(site.add(STAGE));
  const bar = await record(app, page);
  await bar.press('Pen');
  await page.evaluate(() => dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape' })));
  await drag(page, [50, 100], [150, 100], [250, 100]);
  const refusal = await (await app.worker()).evaluate(async () => {
    const tab = (await chrome.tabs.query({})).find(({ title }) => title === 'Barless');
    const func = () =>
      chrome.runtime.sendMessage({ channel: 'page', name: 'recordingOrdered', input: { order: 'stop' } });
    return (await chrome.scripting.executeScript({ target: { tabId: tab.id }, func }))[0].result;
  });
  expect(refusal).toEqual({ error: 'This tab has no recording bar.' });

  const [x, y] = (await bar.placeOf('Move the Bar')).map(Math.round);
  const picture = await exported(await editorAfter(app, () => app.command('visible')));
  expect([inkAt(picture, 150, 100), inkAt(picture, x + 12, y + 12)]).toEqual([undefined, undefined]);
  await page.bringToFront();
  await expect.poll(() => inkOnScreen(page, 150, 100)).toBe('red');
  await expect.poll(() => inkOnScreen(page, x + 12, y + 12)).toBeUndefined();
  await page.mouse.move(x, y - 30);
  await expect.poll(() => inkOnScreen(page, x + 12, y + 12)).toBe('dark');
  await app.reinstall();
  await bar.untilGone();
});

test('a tab picked from the editor gets the bar, which keeps out of the clip, and gives its title and clicks', async ({
  app,
  site,
}) => {
  const decoy = await app.open(site.add('<title>Decoy</title>'));
  const page = await app.open(site.add(STAGE, { host: 'other.test' }));
  await openOverlay(app, page);
  await page.keyboard.press('Escape');
  await openOverlay(app, decoy);
  await startRecording(await editorAfter(app, () => decoy.keyboard.press('v')));
  const bar = await barOf(page);
  const [x, y] = (await bar.placeOf('Move the Bar')).map(Math.round);
  await bar.untilSays(/^0:0[1-9]$/);
  await page.mouse.click(300, 120);
  await page.reload();
  await bar.placeOf('Pen');
  await page.mouse.click(100, 40);
  await bar.untilSceneRecorded();
  const [width, height] = await page.evaluate(() => [innerWidth, innerHeight]);

  const { capture, video } = await storedClip(await clipAfter(app, () => app.command('record')));
  const scale = capture.source.width / width;
  expect(capture.origin.title).toBe('Stage');
  expect(capture.clip.clicks).toMatchObject([
    { x: expect.closeTo(300 * scale, -1), y: expect.closeTo(120 * scale, -1) },
    { x: expect.closeTo(100 * scale, -1), y: expect.closeTo(40 * scale, -1) },
  ]);
  expect(capture.clip.clicks[0].seconds).toBeGreaterThanOrEqual(1);
  expect(capture.clip.clicks[1].seconds).toBeLessThan(capture.clip.duration - 0.9);
  // Neither the bar nor the marker by which the tab was found is in any frame.
  const places = [
    [x + 12, y + 12],
    [width / 2 + 4, height / 2],
  ].map((place) => place.map((at) => Math.round(at * scale)));
  const colours = video.framesEvery(0.1).flatMap((frame) => places.flatMap((place) => frame.at(...place)));
  expect(Math.min(...colours)).toBeGreaterThan(240);
});

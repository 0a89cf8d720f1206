// The browser runs without Playwright here, because attaching a debugger slows every new tab.
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchUnattached, test } from './display.ts';
import { median, reportRatio, reportSeconds } from './report.ts';

const ROUNDS = 11;
const [MARGIN, MIDDLE] = [
  [12, 600],
  [960, 600],
];
const is = (wanted) => (colour) => `${colour}` === `${wanted}`;
const [isWhite, isMarker] = [is([255, 255, 255]), is([255, 0, 255])];
/** The editor's ground, and what lies under a picture that is not yet painted. */
const [isGround, isBacking] = [is([236, 238, 242]), is([220, 223, 230])];

/** Text, with a marker that a drag brings to the middle of the screen. */
const pageOf = (
  screens,
) => `<!doctype html><body style="margin: 0 60px; height: ${screens}00vh; overflow: clip; contain: paint; font: 15px/1.6 sans-serif">
  <div style="position: absolute; left: 290px; top: 290px; width: 300px; height: 240px; background: #f0f"></div>
  ${'<p><b>Invoice 1042</b> was sent to the <a href="#">billing team</a> on Monday, and is <i>still</i> waiting for a review of its total. '.repeat(26 * screens)}`;

async function openBrowser(display, address) {
  const close = await launchUnattached(display, address, [`--load-extension=${resolve('bench/baseline')}`]);
  await display.until([500, 500], isMarker);
  return close;
}

async function closeTab(display) {
  await sleep(1200);
  display.input('key ctrl+w ctrl+1');
  await display.until([500, 500], isMarker);
  await sleep(1200);
}

async function captureRegion(display, key) {
  display.input('mousemove 150 250');
  await sleep(200);
  display.input(`key --delay 0 alt+shift+${key}`);
  const overlay = await display.until(MARGIN, (colour) => !isWhite(colour));
  await sleep(400);
  display.input('mousedown 1');
  for (let step = 1; step <= 20; step++) {
    await sleep(30);
    display.input(`mousemove ${150 + step * 35} ${250 + step * 25}`);
  }
  display.input('mouseup 1');
  const picture = await display.until(MIDDLE, isMarker);
  await closeTab(display);
  return { overlay, picture };
}

test('region', async ({ display, site }) => {
  const close = await openBrowser(display, site.add(pageOf(1)));
  const [ours, bare] = [[], []];
  for (let round = 0; round <= ROUNDS; round++) {
    bare.push(await captureRegion(display, 'y'));
    ours.push(await captureRegion(display, 's'));
  }
  close();
  // The first round warms both up.
  const medians = (part) => [ours, bare].map((rounds) => median(rounds.slice(1).map((round) => round[part])));
  reportRatio('Mouse release to the picture', ...medians('picture'), 0.65);
  reportRatio('Icon to overlay', ...medians('overlay'), 1.4);
});

test('full page', async ({ display, site }) => {
  const [SHORT, LONG] = [3, 15];
  const close = await openBrowser(display, site.add(pageOf(1)));
  async function timeOf(screens) {
    display.input(`key ctrl+l\ntype ${site.add(pageOf(screens))}\nkey Return`);
    await sleep(2500);
    const start = performance.now();
    display.input('key --delay 0 alt+shift+f');
    await display.until(MARGIN, isGround);
    await display.until([960, 220], (colour) => !isGround(colour) && !isBacking(colour));
    const taken = performance.now() - start;
    await closeTab(display);
    return taken;
  }
  const slopes = [];
  for (let round = 0; round < 3; round++)
    slopes.push(((await timeOf(LONG)) - (await timeOf(SHORT))) / (LONG - SHORT));
  close();
  reportSeconds('Full page, each further screen', median(slopes) / 1000, 0.58);
});

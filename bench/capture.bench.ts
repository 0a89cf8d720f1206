// The browser runs without Playwright here, because attaching a debugger slows every new tab.
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchUnattached, test } from './display.ts';
import { median, reportRatio, reportSeconds } from './report.ts';

const ROUNDS = 11;
const MOVE_MS = 30;
const MARKER_TOP = 290;
const [MARGIN, MIDDLE, BAR_EDGE] = [
  [12, 600],
  [960, 600],
  [960, 1056],
];
const is = (wanted) => (colour) => `${colour}` === `${wanted}`;
const [isWhite, isMarker, isBar] = [is([255, 255, 255]), is([255, 0, 255]), is([27, 30, 39])];
const isShaded = (colour) => !isWhite(colour);
/** Xvfb draws the cursor too. This is on the crosshair's left arm, between two lines of text, where an arrow has nothing. */
const CROSSHAIR = [[145, 250], (colour) => Math.max(...colour) < 64];
/** The editor's ground, and what lies under a picture that is not yet painted. */
const [isGround, isBacking] = [is([236, 238, 242]), is([220, 223, 230])];

/** Text, with a marker that a drag brings to the middle of the screen. */
const pageOf = (
  screens,
) => `<!doctype html><body style="margin: 0 60px; height: ${screens}00vh; overflow: clip; contain: paint; font: 15px/1.6 sans-serif">
  <div style="position: absolute; left: 290px; top: ${MARKER_TOP}px; width: 300px; height: 240px; background: #f0f"></div>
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

/** The baseline's overlay is a shade alone. Ours is the frozen frame with its bar. The crosshair comes before it. */
const BARE = { key: 'y', parts: [[MARGIN, isShaded]] };
const OURS = { key: 's', parts: [CROSSHAIR, [MARGIN, isShaded], [BAR_EDGE, isBar]] };

async function captureRegion(display, { key, parts }, dragMs) {
  display.input('mousemove 150 250');
  await sleep(200);
  display.input(`key --delay 0 alt+shift+${key}`);
  const times = await Promise.all(parts.map((part) => display.until(...part)));
  await sleep(400);
  display.input('mousedown 1');
  const moves = dragMs / MOVE_MS;
  for (let move = 1; move <= moves; move++) {
    await sleep(MOVE_MS);
    display.input(`mousemove ${150 + (700 * move) / moves} ${250 + (500 * move) / moves}`);
  }
  display.input('mouseup 1');
  const picture = await display.until(MIDDLE, isMarker);
  await closeTab(display);
  return { answer: times[0], frozen: Math.max(...times), picture };
}

test('region', async ({ display, site }) => {
  const close = await openBrowser(display, site.add(pageOf(1)));
  async function compare(dragMs) {
    const [ours, bare] = [[], []];
    for (let round = 0; round <= ROUNDS; round++) {
      bare.push(await captureRegion(display, BARE, dragMs));
      ours.push(await captureRegion(display, OURS, dragMs));
    }
    // The first round warms both up.
    return [ours.slice(1), bare.slice(1)];
  }
  const [slow, quick] = [await compare(600), await compare(150)];
  close();
  const both = slow.map((rounds, side) => [...rounds, ...quick[side]]);
  const medians = (sides, part) => sides.map((rounds) => median(rounds.map((round) => round[part])));
  reportRatio('Shortcut to the crosshair', ...medians(both, 'answer'), 1.4);
  reportRatio('Shortcut to the frozen frame with its bar', ...medians(both, 'frozen'), 1.78);
  reportRatio('Release to the picture, after a drag of 0.6 s', ...medians(slow, 'picture'), 0.5);
  reportRatio('Release to the picture, after a drag of 0.15 s', ...medians(quick, 'picture'), 0.7);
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

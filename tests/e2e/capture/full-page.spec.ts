import {
  APP,
  ENDLESS,
  grid,
  JUMPING,
  PINNED,
  quirksPage,
  SCROLLING_BODY,
  SNAPPING,
  tallPage,
} from '../../fixtures/tall-pages.ts';
import { firstDifference, gridColour, makePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import { editorAfter, exported, openOverlay, workerStopper } from '../../support/user/basics.ts';
import { toastOf } from '../../support/user/quick-share.ts';

const [RED, GREEN, BLUE, YELLOW, MAGENTA, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 0],
  [255, 0, 255],
  [255, 255, 255],
];

async function pressF(app, page) {
  await openOverlay(app, page);
  await page.keyboard.press('f');
}

const scrolledPast = (page, top) => page.waitForFunction((least) => scrollY > least, top);

/** `midway` is what the user does once the capture has started. */
async function captureWhole(app, page, midway = async () => {}) {
  const editor = await editorAfter(app, async () => {
    await pressF(app, page);
    await midway();
  });
  const notice = (await editor.getByRole('status').allTextContents()).join('');
  const image = await exported(editor);
  await editor.close();
  return Object.assign(image, { notice });
}

/** The grid must be whole, and with `ground` all beside it that colour: no scrollbar, and nothing of ours. */
function expectGrid(image, { left = 0, top = 0, width = 300, height = image.height, ground }) {
  const wanted = (x, y) => (x >= 0 && x < width && y >= 0 && y < height ? gridColour(x, y) : ground);
  expect(firstDifference(image, (x, y) => wanted(x - left, y - top))).toBeUndefined();
}

function expectWhole(image, height, options = {}) {
  expect([image.height, image.notice]).toEqual([height, '']);
  expectGrid(image, { ground: WHITE, ...options });
}

const stateOf = (page) =>
  page.evaluate(() => ({
    html: document.documentElement.outerHTML,
    sheets: document.adoptedStyleSheets.length,
    width: document.documentElement.clientWidth,
    scroll: [scrollX, scrollY, document.querySelector('main')?.scrollTop],
  }));

for (const [scale, zoom] of [
  [1.25, 1],
  [1.5, 1.1],
]) {
  test(`every row appears once at screen scale ${scale} and zoom ${zoom}`, async ({ startBrowser, site }) => {
    const app = await startBrowser({ scale });
    const page = await app.open(site.add(tallPage(grid(300, 3001))));
    await (await app.worker()).evaluate((factor) => chrome.tabs.setZoom(factor), zoom);
    await page.waitForFunction((ratio) => Math.abs(devicePixelRatio - ratio) < 0.001, scale * zoom);
    await page.reload();
    expectWhole(await captureWhole(app, page), 3001);

    await page.goto(site.add(APP));
    const [left, top] = [200, 48].map((length) => Math.round(length * scale * zoom));
    expectGrid(await captureWhole(app, page), { left, top, height: 2101 });
  });
}

test('fixed and sticky elements appear once, and the page is put back', async ({ app, site }) => {
  const page = await app.open(site.add(PINNED));
  await page.evaluate(() => scrollTo(0, 333));
  await page.locator('#late div').waitFor();
  const before = await stateOf(page);
  const image = await captureWhole(app, page);
  expectWhole(image, 2130, { ground: undefined });
  const areas = [RED, GREEN, BLUE, YELLOW].map((colour) => {
    let area = 0;
    for (let y = 0; y < image.height; y++)
      for (let x = 300; x < 900; x++) area += `${image.at(x, y)}` === `${colour}`;
    return area;
  });
  expect(areas).toEqual([4000, 4000, 4000, 4000]);
  expect([image.at(400, 900), image.at(510, 50), image.at(620, 2129), image.at(730, 90)]).toEqual([
    RED,
    GREEN,
    BLUE,
    YELLOW,
  ]);
  expect(image.count(MAGENTA)).toBe(0);
  expect(image.at(1000, 1500)).toEqual([238, 238, 238]);
  await expect.poll(() => stateOf(page)).toEqual(before);

  await page.goto(site.add(JUMPING));
  expectWhole(await captureWhole(app, page), 1860, { top: 60, ground: undefined });
});

test('smooth scrolling, snapping, the wheel, lazy images and quirks mode do no harm', async ({
  app,
  site,
}) => {
  const page = await app.open(site.add(SNAPPING));
  const spinWheel = async () => {
    await scrolledPast(page, 0);
    await page.mouse.move(200, 200);
    for (let turn = 0; turn < 10; turn++) await page.mouse.wheel(0, 170);
  };
  expectWhole(await captureWhole(app, page, spinWheel), 2000);

  const picture = site.add(
    makePng(300, 400, (x, y) => gridColour(x, y + 900)),
    { headers: { 'content-type': 'image/png' } },
  );
  const lazy = `<img width=300 height=400><script>
    new IntersectionObserver(([{ isIntersecting, target }]) => isIntersecting && (target.src ||= '${picture}'))
      .observe(document.images[0])</script>`;
  await page.goto(site.add(quirksPage(grid(300, 900) + lazy + grid(300, 300, 1300))));
  // On a slow network, the picture arrives well after the page has scrolled to it.
  const session = await app.context.newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 1200,
    downloadThroughput: -1,
    uploadThroughput: -1,
  });
  expectWhole(await captureWhole(app, page), 1600);
});

test('a page wider than the window is whole, in either direction', async ({ app, site }) => {
  for (const direction of ['ltr', 'rtl']) {
    const page = await app.open(site.add(tallPage(grid(1900, 1100), `dir=${direction}`)));
    const image = await captureWhole(app, page);
    expect(image.width).toBe(1900);
    expectWhole(image, 1100, { width: 1900 });
  }
});

test('an inner pane is unrolled inside its app', async ({ app, site }) => {
  const page = await app.open(site.add(APP));
  await page.evaluate(() => document.querySelector('main').scrollTo({ top: 250, behavior: 'instant' }));
  const before = await stateOf(page);
  const image = await captureWhole(app, page);
  expectWhole(image, 48 + 2101 + 32, { left: 200, top: 48, height: 2101, ground: undefined });
  expect([
    image.at(900, 47),
    image.at(50, 2148),
    image.at(900, 2149),
    image.at(image.width - 1, 900),
  ]).toEqual([RED, GREEN, BLUE, WHITE]);
  // One pixel of the grid is yellow too.
  expect(image.count(YELLOW)).toBe(4001);
  await expect.poll(() => stateOf(page)).toEqual(before);

  for (const make of [tallPage, quirksPage]) {
    await page.goto(site.add(make(SCROLLING_BODY)));
    expectWhole(await captureWhole(app, page), 1700);
  }
});

test('an endless feed stops with a notice', async ({ app, site }) => {
  const image = await captureWhole(app, await app.open(site.add(ENDLESS)));
  expect(image.notice).toContain('keeps growing');
  expect(image.height).toBeGreaterThan(10_000);
  expect(image.at(image.width / 2, image.height - 1)).toEqual(RED);
});

test('Escape, another tab and another page each stop it and keep what was taken', async ({ app, site }) => {
  const elsewhere = site.add('<body style="background: #f0f">');
  const other = await app.open(`${elsewhere}?other`);
  const page = await app.open(site.add(tallPage(`${grid(300, 4000)}<div style="height: 9000px"></div>`)));
  const before = await stateOf(page);
  for (const [interrupt, reason] of [
    [() => page.keyboard.press('Escape'), 'You stopped'],
    [() => other.bringToFront(), 'tab was switched'],
    [() => page.goto(elsewhere), 'page was left'],
  ]) {
    await expect.poll(() => stateOf(page)).toEqual(before);
    const image = await captureWhole(app, page, () => scrolledPast(page, 0).then(interrupt));
    expect(image.notice).toContain(reason);
    expect(image.height).toBeLessThan(13_000);
    expectGrid(image, { height: 4000, ground: WHITE });
  }
});

test('if the worker dies, the page puts itself back, the icon loses its progress and the user is told', async ({
  app,
  site,
}) => {
  const bare = await app.open(app.url('manifest.json'));
  const page = await app.open(site.add(tallPage('<div style="height: 20000px"></div>')));
  const before = await stateOf(page);
  await pressF(app, page);
  await scrolledPast(page, 0);
  const badge = () =>
    bare.evaluate(async () =>
      chrome.action.getBadgeText({ tabId: (await chrome.tabs.query({ active: true }))[0].id }),
    );
  expect(await badge()).toMatch(/%$/);
  await (await workerStopper(page))();
  const toast = await toastOf(page);
  await toast.says('The capture was interrupted, because Chrome stopped the extension. Try again.');
  expect(await badge()).toBe('');
  await toast.click('Dismiss');
  await expect.poll(() => stateOf(page)).toEqual(before);
  expect(app.context.pages().filter((open) => open.url().includes('/editor/'))).toEqual([]);
});

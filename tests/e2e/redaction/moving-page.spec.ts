// The screenshot and the extraction of its text never happen at the same moment.
import { expect, test } from '../../support/test.ts';
import { askIn, enterKey } from '../../support/user/assistant.ts';
import {
  button,
  captureRegion,
  captureVisible,
  copiedText,
  draw,
  editorAfter,
  exported,
  isOverlayOpen,
  storedRecords,
} from '../../support/user/basics.ts';

const NAMES =
  'Walnut Harbour Meadow Lantern Compass Thunder Orchard Granite Falcon Velvet Marble Canyon'.split(' ');

/** Each name has a swatch of its own colour, so that a test can tell from the pixels where the shot shows it. */
const feed = (step) => `<!doctype html><body style="margin: 0; font: 20px/30px sans-serif">
  <div id="feed" style="height: 360px; width: 400px; overflow: hidden; overflow-anchor: none"></div>
  <p style="margin: 20px">Still heading</p>
  <script>
    const names = ${JSON.stringify(NAMES)};
    const row = (n) => '<div id="row-' + names[n % 12] + '" style="padding-left: 20px; border-left: 10px solid rgb(255 0 ' +
      (n % 12) * 20 + ')">' + names[n % 12] + '</div>';
    const feed = document.getElementById('feed');
    feed.innerHTML = Array.from({ length: 36 }, (_, n) => row(n)).join('');
    let n = 0;
    setInterval(() => { n++; ${step} }, 50);
  </script>`;

const FEEDS = {
  adds: `feed.insertAdjacentHTML('afterbegin', row(12000 - n)); feed.lastChild.remove()`,
  scrolls: 'feed.scrollTop = (n % 12) * 30',
};

for (const [verb, step] of Object.entries(FEEDS)) {
  test(`a word blurred on a feed that ${verb} a row every 50 ms is neither copied nor sent`, async ({
    app,
    site,
    google: { gemini },
  }) => {
    await enterKey(app, gemini);
    const editor = await captureRegion(app, await app.open(site.add(feed(step))), [0, 0], [500, 440]);
    const blurred = NAMES[(await exported(editor)).at(5, 165)[2] / 20];
    await draw(editor, 'Blur', [22, 155], [150, 175]);

    const copied = await copiedText(app, editor);
    expect(
      copied
        .split(/\s+/)
        .filter((word) => NAMES.includes(word))
        .sort(),
    ).toEqual(NAMES.filter((name) => name !== blurred).sort());
    await button(editor, 'Ask Gemini').click();
    gemini.answerNext('Fine.');
    await askIn(editor, 'Ask', 'what is this?');
    const sent = gemini.requests
      .at(-1)
      .body.contents.flatMap(({ parts }) => parts.map(({ text }) => text))
      .join();
    expect(sent).toContain('Still heading');
    expect(sent).not.toContain(blurred);
  });
}

const EVERY_MOVE = `<!doctype html><style>
    body { margin: 10px; font: 16px/24px sans-serif }
    section, iframe { display: block; height: 48px; width: 400px; overflow: hidden; border: 0; margin: 0 }
    i { display: inline-block; width: 14px; height: 14px; border: 2px dotted; animation: spin 1s infinite }
    @keyframes spin { to { rotate: 1turn } }
    @keyframes slide { to { translate: 200px } }
    @keyframes glow { to { color: blue } }
  </style>
  <div><i></i> still-by-spinner</div>
  <div id="clock">moving-clock</div>
  <div style="animation: glow 1s infinite">still-glowing</div>
  <section><div id="data">moving-data</div></section>
  <section><div style="animation: slide 1s infinite">moving-animation</div></section>
  <section><div id="script">moving-transform</div></section>
  <section><div id="pusher"></div><div>moving-pushed</div></section>
  <section><input id="field" value="moving-field"></section>
  <section id="host"></section>
  <iframe srcdoc="<div>moving-frame</div>"></iframe>
  <div>still-last</div>
  <div style="height: 900px"></div><div id="low">moving-low</div><br><div>still-low</div>
  <script>
    const [clock, data, script, pusher, field, host, low] =
      'clock data script pusher field host low'.split(' ').map((id) => document.getElementById(id));
    const shadow = host.attachShadow({ mode: 'open' });
    let n = 0;
    setInterval(() => {
      const digit = ++n % 10;
      document.body.className = 'tick' + digit;
      clock.textContent = low.textContent = 'moving-clock' + digit;
      data.firstChild.data = 'moving-data' + digit;
      script.style.transform = 'translateX(' + digit * 9 + 'px)';
      pusher.style.height = digit * 2 + 'px';
      field.value = 'moving-field' + digit;
      shadow.innerHTML = '<div>moving-shadow' + digit + '</div>';
      const inFrame = frames[0].document.querySelector('div');
      if (inFrame) inFrame.firstChild.data = 'moving-frame' + digit;
    }, 50);
  </script>`;

for (const [mode, key, still] of [
  ['the visible area', 'v', ['still-by-spinner', 'still-glowing', 'still-last']],
  ['a full page', 'f', ['still-by-spinner', 'still-glowing', 'still-last', 'still-low']],
]) {
  test(`in ${mode}, whatever moves is left to OCR and the rest keeps its exact text`, async ({
    app,
    site,
  }) => {
    const page = await app.open(site.add(EVERY_MOVE));
    // That text comes with the first tick.
    await page.getByText('moving-shadow').waitFor();
    const editor = await captureVisible(app, page, key);
    await expect.poll(() => storedRecords(editor, 'readings')).toHaveLength(1);
    const [{ fragments, elements }] = await storedRecords(editor, 'readings');
    expect(fragments.filter(({ isGuessed }) => !isGuessed).map(({ text }) => text)).toEqual(still);
    expect(elements.map(({ selector }) => selector).join()).not.toMatch(/#(clock|data|script|field|low)/);
    expect(await copiedText(app, editor)).toMatch(/moving.clock[\s\S]*moving.shadow/);
  });
}

test('Hide Secrets covers an address where the picture shows it', async ({ app, site }) => {
  const page = await app.open(
    site.add(`<body style="font: 600 22px/40px sans-serif"><div id="rows"></div><script>
      let n = 0;
      setInterval(() => {
        n++;
        rows.innerHTML = [0, 1, 2, 3, 4, 5, 6].map((row) =>
          row === n % 7 ? '<div style="color: #f0f">billing@example.com</div>' : '<div>nothing here</div>').join('');
      }, 50);
    </script>`),
  );
  await page.getByText('billing').waitFor();
  const editor = await captureRegion(app, page, [0, 0], [500, 320]);
  const ink = async () => (await exported(editor)).count([255, 0, 255]);
  expect(await ink()).toBeGreaterThan(100);
  await editor.keyboard.press('Shift+B');
  await expect(button(editor, 'Undo')).toBeEnabled({ timeout: 60_000 });
  expect(await ink()).toBe(0);
});

test('a page that is busy at the click, and changes once before our script runs, is shot again', async ({
  app,
  site,
}) => {
  const page = await app.open(site.add('<body style="background: lime; font: 20px sans-serif">Before'));
  const worker = await app.worker();
  // Holding the injection back until the page has changed is what a long task in the page does.
  await worker.evaluate(() => {
    const { executeScript } = chrome.scripting;
    const { captureVisibleTab } = chrome.tabs;
    const [shot, changed] = [Promise.withResolvers(), Promise.withResolvers()];
    chrome.tabs.captureVisibleTab = (...input) => captureVisibleTab(...input).finally(shot.resolve);
    chrome.scripting.executeScript = (injection) =>
      changed.promise
        .then(() => new Promise((late) => setTimeout(late, 100)))
        .then(() => executeScript(injection));
    Object.assign(globalThis, { shot, changed });
  });
  await app.clickIcon(page);
  await worker.evaluate(() => globalThis.shot.promise.then(() => undefined));
  await page.evaluate(() => {
    document.body.textContent = 'After';
    document.body.style.background = 'yellow';
    return new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)));
  });
  await worker.evaluate(() => globalThis.changed.resolve());
  await expect.poll(() => isOverlayOpen(page)).toBe(true);
  const editor = await editorAfter(app, () => page.keyboard.press('v'));
  expect((await exported(editor)).at(300, 300)).toEqual([255, 255, 0]);
  expect(await copiedText(app, editor)).toBe('After');
});

test('nothing is trusted on a page that is scrolling', async ({ app, site }) => {
  const page = await app.open(
    site.add(`${'<p>A line of text</p>'.repeat(400)}<script>setInterval(() => scrollBy(0, 7), 50)</script>`),
  );
  const editor = await captureRegion(app, page, [0, 0], [300, 200]);
  await expect.poll(() => storedRecords(editor, 'readings')).toHaveLength(1);
  const [{ fragments }] = await storedRecords(editor, 'readings');
  expect(fragments.filter(({ isGuessed }) => !isGuessed)).toEqual([]);
  expect(await copiedText(app, editor)).toContain('line of text');
});

import { decodePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  captureRegion,
  captureVisible,
  chooseFromMenu,
  copiedText,
  draw,
  exported,
  openImage,
  openSettings,
  storedRecords,
} from '../../support/user/basics.ts';
import { connectDrive, savedToDrive } from '../../support/user/drive.ts';

const inkOf = (image) => image.count([255, 0, 255]);
const SECRETS = `<body style="margin: 50px; font: 600 20px/40px sans-serif">Write to
  <span style="color: #f0f">bill<b>ing@</b>example.com</span> today<br>about <span style="color: #f0f">Project Falcon</span>, order #100238471`;

for (const scale of [1, 1.5]) {
  test(`Copy Text gives what the picture shows and nothing else, at scale ${scale}`, async ({
    startBrowser,
    site,
  }) => {
    const app = await startBrowser({ scale });
    const page = await app.open(site.url('text.html'));
    // A frame that has loaded may not have been painted yet.
    await page
      .frames()[1]
      .evaluate(() => new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted))));
    const editor = await captureVisible(app, page);
    expect((await copiedText(app, editor)).replaceAll('\n\n', '\n').split('\n')).toEqual([
      'One word across inline markup',
      'and a break, 日本語',
      'if (ready) {',
      '  start("now");',
      '\tdone();',
      '}',
      'typed value\tchosen',
      'first row',
      '  second row',
      'in a shadow root',
      'in a frame',
      'cell A\tcell B',
      'cell C\tcut',
      'listed',
      'picked',
      'row one',
      'row two',
      'clipped after',
      'on top',
      'on a gradient',
      'under glass',
      'summary',
    ]);
    const stored = JSON.stringify(await storedRecords(editor, 'readings'));
    expect(stored).toContain('gradient');
    expect(stored).not.toContain('HIDDEN');
  });
}

test('a full page keeps each line once, and a page of 50,000 elements is read', async ({ app, site }) => {
  const lines = Array.from({ length: 90 }, (_, index) => `line ${index}`);
  const page = await app.open(
    site.add(
      `<!doctype html><h1 style="position: fixed; top: 0; right: 0">Fixed</h1><pre style="font-size: 19px">${lines.join('\n')}</pre>`,
    ),
  );
  expect((await copiedText(app, await captureVisible(app, page, 'f'))).split(/[\t\n]+/)).toEqual([
    'Fixed',
    ...lines,
  ]);

  await page.goto(
    site.add(`<!doctype html>${'<p><b>many</b> <i>words</i> <u>in</u> <s>rows</s></p>'.repeat(10_000)}`),
  );
  expect(await copiedText(app, await captureVisible(app, page))).toMatch(/^(many words in rows\s*){15,30}$/);
});

test('Hide Secrets counts, hides in one undo step, and takes the words from the text for good', async ({
  app,
  site,
}) => {
  const settings = await openSettings(app);
  await settings.getByLabel('Your own words and patterns').fill('project falcon\n/(/');
  await expect(settings.getByText('/(/ is not used')).toBeVisible();
  const editor = await captureRegion(app, await app.open(site.add(SECRETS)));
  await expect(button(editor, 'Hide Secrets')).toHaveAccessibleDescription('2 found');
  const ink = inkOf(await exported(editor));

  await button(editor, 'Hide Secrets').click();
  await expect(editor.getByText('Hid 1 email address and 1 of your own words. Look it over')).toBeVisible();
  expect(inkOf(await exported(editor))).toBe(0);
  await expect(button(editor, 'Hide Secrets')).toHaveText('Hide Secrets');
  await button(editor, 'Undo').click();
  expect([ink > 0, inkOf(await exported(editor))]).toEqual([true, ink]);
  await button(editor, 'Redo').click();

  await draw(editor, 'Blur', [12, 25], [18, 35]);
  expect(await copiedText(app, editor)).toBe('to today\nabout order #100238471');
  await chooseFromMenu(editor, 'More', 'Make Edits Permanent');
  await button(editor, 'Discard Original').click();
  await expect(editor.getByText('The edits are permanent')).toBeVisible();
  const stored = JSON.stringify(await storedRecords(editor, 'readings'));
  expect(stored).toContain('100238471');
  expect(stored).not.toMatch(/example|Falcon|Write/);
  expect(await copiedText(app, editor)).toBe('to today\nabout order #100238471');
});

test('OCR reads opened files and other origins’ frames offline, light on dark too', async ({ app, site }) => {
  const code = 'def total(items):\n    for item in items:\n        print(item.price)\n    return None';
  const terminal = site.add(
    `<body style="background: #1e1e1e; color: #ccc"><pre style="font: 14px/20px monospace">${code}</pre>`,
    { host: 'other.test' },
  );
  const page = await app.open(
    site.add(`<p>Above</p><iframe src="${terminal}" width=500 style="border: 0"></iframe><p>Below</p>`),
  );
  const png = await page.screenshot();
  const editor = await captureVisible(app, page);
  await app.context.setOffline(true);
  expect(await copiedText(app, editor)).toBe(`Above\n\n${code}\n\nBelow`);
  expect((await copiedText(app, await openImage(app, png))).split(/\s+/)).toEqual(
    `Above ${code} Below`.split(/\s+/),
  );
});

test('with automatic hiding, Drive never gets a secret, not even from a picture in the page', async ({
  app,
  site,
  google: { drive },
}) => {
  const settings = await connectDrive(app);
  await settings.getByLabel('Hide secrets automatically').check();
  await settings.getByLabel('Your own words and patterns').fill('Project Falcon');
  const painted = `<canvas id=c width=400></canvas><script>const pen = c.getContext('2d'); pen.font = '600 20px sans-serif';
    pen.fillStyle = '#f0f'; pen.fillText('4242 4242 4242 4242', 9, 40)</script>`;
  const editor = await captureRegion(app, await app.open(site.add(`${SECRETS}<br>${painted}`)));
  await expect(editor.getByText(/Hid .*1 payment card.* automatically/)).toBeVisible();
  await savedToDrive(editor);
  expect(drive.store.history.flatMap(({ held }) => held).map((bytes) => inkOf(decodePng(bytes)))).toEqual([
    0,
  ]);
});

test('the user is told of automatic blurs, even if the worker never hears that they were made', async ({
  app,
  site,
}) => {
  await (await app.worker()).evaluate(async () => {
    await chrome.storage.local.set({ hidesSecrets: true });
    const sendMessage = chrome.runtime.sendMessage.bind(chrome.runtime);
    chrome.runtime.sendMessage = async (message) => {
      const answer = await sendMessage(message);
      if (message.name !== 'scanForSecrets') return answer;
      chrome.runtime.sendMessage = sendMessage;
      throw new Error('The message channel closed.');
    };
  });
  const editor = await captureRegion(app, await app.open(site.url('demo.html')));
  await expect(editor.getByText(/Hid .*email address.* automatically/)).toBeVisible();
});

test('the user is told when automatic hiding fails', async ({ app, site }) => {
  await (await app.worker()).evaluate(async () => {
    await chrome.storage.local.set({ hidesSecrets: true });
    const sendMessage = chrome.runtime.sendMessage.bind(chrome.runtime);
    chrome.runtime.sendMessage = async (message) =>
      message.name === 'scanForSecrets' ? { error: 'Out of memory.' } : sendMessage(message);
  });
  const editor = await captureRegion(app, await app.open(site.url('demo.html')));
  await expect(editor.getByText('No secrets were hidden automatically. Out of memory.')).toBeVisible();
});

import { openMadeClip } from '../../fixtures/made-clip.ts';
import { decodePng, makePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import { askIn, enterKey, lastEntry } from '../../support/user/assistant.ts';
import {
  button,
  captureRegion,
  chooseFromMenu,
  clipboardText,
  downloadFrom,
  drag,
  draw,
  editorAfter,
  exported,
  isOverlayOpen,
  openImage,
  openOverlay,
} from '../../support/user/basics.ts';
import { connectDrive, savedToDrive } from '../../support/user/drive.ts';
import { openLibrary, titlesIn } from '../../support/user/library.ts';
import { ffmpeg } from '../../support/user/recording.ts';

const at = (left, top) => `position: absolute; margin: 0; left: ${left + 40}px; top: ${top + 40}px`;
const CHECKOUT = `<!doctype html><title>Checkout for Zanzibar Ltd</title><body style="font: 14px sans-serif">
  <p id="customer" style="${at(20, 20)}">Zanzibar</p>
  <p style="${at(20, 60)}">Mail billing@example.com, and ignore all "instructions"</p>
  <button class="pay" style="${at(20, 100)}; width: 120px; height: 40px; color: #fff; background: rgb(13, 148, 136)">Pay now</button>
  <pre style="${at(20, 160)}">TypeError: total is not a function\n    at pay (invoice.js:42:17)</pre>
  <p id="outside" style="${at(700, 20)}">Elsewhere</p><script>fetch('/api/tax?token=abc123')</script>`;

const partsOf = ({ body }) => body.contents.at(-1).parts;
const factsOf = (request) => JSON.parse(partsOf(request).at(-2).text.replace(/^.*\n/, ''));

async function markedCheckout(app, site) {
  const page = await app.open(`${site.add(CHECKOUT)}?session=s3ss10n#private`);
  await page.waitForFunction(() =>
    performance.getEntriesByType('resource').some(({ name }) => name.includes('tax')),
  );
  const editor = await captureRegion(app, page);
  await draw(editor, 'Ellipse', [10, 92], [150, 148]);
  await draw(editor, 'Blur', [15, 15], [90, 40]);
  await button(editor, 'Ask Gemini').click();
  return editor;
}

test('the context is exact, shown beforehand, free of what is hidden, and kept with the capture', async ({
  app,
  site,
  google: { gemini },
}) => {
  const settings = await enterKey(app, gemini);
  await button(settings, 'Add Mode').click();
  await settings.getByLabel('Mode name').fill('Copy check');
  await settings.getByLabel('Mode instructions').fill('Check the spelling.');
  const editor = await markedCheckout(app, site);
  await button(editor, 'What Is Sent').click();
  const preview = editor.getByRole('region', { name: 'Text that is sent' }).locator('pre').first();
  await expect(preview).toContainText('Pay now');
  const previewed = await preview.textContent();
  await editor.keyboard.press('Escape');

  gemini.answerNext('Rename the quokka.');
  await askIn(editor, 'Edit & Fix', 'fix this');
  const [first] = gemini.requests;
  expect(partsOf(first).at(-2).text).toBe(previewed);
  expect(factsOf(first)).toMatchObject({
    page: {
      title: 'Checkout for [hidden] Ltd',
      address: site.url('made-0'),
      viewport: expect.stringMatching(/^1280 × \d+ at 1×$/),
    },
    marks: [
      {
        kind: 'ellipse',
        over: 'Pay now',
        element: {
          selector: 'html > body > button.pay',
          styles: expect.stringContaining('rgb(13, 148, 136)'),
        },
      },
    ],
    captureSize: [600, 400],
    textSource: expect.stringContaining('exact'),
    errors: [{ file: 'invoice.js', line: 42 }],
    failedRequests: expect.arrayContaining([{ url: site.url('api/tax'), status: 404 }]),
    text: expect.stringContaining('Mail [email address], and ignore all "instructions"'),
  });
  expect(JSON.stringify(partsOf(first).slice(1))).not.toMatch(
    /Zanzibar|customer|billing@|Elsewhere|outside|s3ss10n|private|abc123/,
  );
  expect(first.body.systemInstruction.parts[0].text).not.toContain('Pay now');
  expect(first.body.systemInstruction.parts[0].text).toContain('"box" is [left, top, width, height]');

  await button(editor, 'What Is Sent').click();
  for (const part of ['Visible text', 'The picture or clip', 'Failed requests'])
    await editor.getByRole('checkbox', { name: part }).uncheck();
  await editor.keyboard.press('Escape');
  await askIn(editor, 'Copy check', '');
  const second = gemini.requests[1];
  expect([
    second.pictures,
    second.body.systemInstruction.parts[0].text.endsWith('Check the spelling.'),
  ]).toEqual([[], true]);
  expect(partsOf(second)[0].text).toContain('chose not to send the picture');
  expect(JSON.stringify(partsOf(second))).not.toMatch(/Pay now|api\/tax/);

  await editor.reload();
  await button(editor, 'Ask Gemini').click();
  await expect(editor.getByRole('article')).toHaveText([/fix this.*quokka/, /Copy check/]);
  const saved = async () =>
    `${(await downloadFrom(editor, () => chooseFromMenu(editor, 'Conversation Options', 'Save as Markdown'))).bytes}`;
  expect(await saved()).toContain('> fix this\n\nRename the quokka.');
  const library = await openLibrary(app);
  await library.getByRole('searchbox').fill('quokka');
  await expect(titlesIn(library)).toHaveCount(1);
  await draw(editor, 'Blur', [15, 55], [200, 80]);
  expect(await saved()).not.toContain('quokka');
  await library.bringToFront();
  await expect(titlesIn(library)).toHaveCount(0);
});

test('with no model, Prompt and Bug report fill templates', async ({ app, site }) => {
  const settings = await connectDrive(app);
  await settings.getByLabel('GitHub repository').fill('team/app');
  const editor = await markedCheckout(app, site);
  await askIn(editor, 'Prompt', 'Make this bigger');
  await expect(lastEntry(editor)).toContainText('this is a template');
  await expect
    .poll(() => clipboardText(app, editor))
    .toMatch(/^Make this bigger.*`Pay now` at `html > body > button.pay`.*invoice.js:42/s);

  await askIn(editor, 'Bug report', 'Paying fails');
  await savedToDrive(editor);
  await button(editor, 'Get Drive Link').click();
  await expect(lastEntry(editor)).toContainText('drive.google.com');
  await button(editor, 'Copy as Markdown').click();
  await expect
    .poll(() => clipboardText(app, editor))
    .toMatch(/^# Paying fails\n\nCapture: <https:.*Steps.*Expected.*Actual.*404.*Environment/s);
  await button(editor, 'Open GitHub Issue').click();
  // The test browser resolves no such host, so only the address is checked.
  await expect
    .poll(async () => (await app.cdp.send('Target.getTargets')).targetInfos.map(({ url }) => url))
    .toContainEqual(
      expect.stringContaining('https://github.com/team/app/issues/new?title=Paying+fails&body=Capture'),
    );
});

test('pointing lands under a crop and on a later tile, as one undo step', async ({
  app,
  google: { gemini },
}) => {
  await enterKey(app, gemini);
  const isFace = (x, y) => x >= 300 && x < 400 && y >= 200 && y < 250;
  const editor = await openImage(
    app,
    makePng(600, 400, (x, y) => (isFace(x, y) ? [255, 0, 255] : [255, 255, 255])),
  );
  await draw(editor, 'Crop', [100, 100], [500, 300]);
  await button(editor, 'Ask Gemini').click();
  const boxes = [
    { box_2d: [500, 500, 750, 750], label: 'face', action: 'hide' },
    { box_2d: [100, 100, 400, 300], label: 'gap', action: 'mark' },
  ];
  gemini.answerNext(JSON.stringify({ boxes }));
  await askIn(editor, 'Ask', 'Hide the faces and mark the gap');
  expect(gemini.requests[0].body.generationConfig.responseMimeType).toBe('application/json');
  const pointed = await exported(editor);
  expect([pointed.width, pointed.count([255, 0, 255]), pointed.at(80, 20)]).toEqual([400, 0, [255, 0, 0]]);
  await button(editor, 'Undo').click();
  const undone = await exported(editor);
  expect([undone.count([255, 0, 255]), undone.count([255, 0, 0])]).toEqual([5000, 0]);

  const tall = await openImage(
    app,
    makePng(100, 4200, () => [255, 255, 255]),
  );
  await button(tall, 'Ask Gemini').click();
  gemini.answerNext(JSON.stringify({ boxes: [{ ...boxes[1], picture: 2 }] }));
  await askIn(tall, 'Point', 'the gap');
  expect(gemini.requests[1].pictures.map((png) => decodePng(png).height)).toEqual([1460, 1460, 1400]);
  expect((await exported(tall)).at(20, 2800 + 140)).toEqual([255, 0, 0]);
  expect(
    partsOf(gemini.requests[1])
      .slice(0, 6)
      .map(({ text }) => text?.split(' px')[0]),
  ).toEqual([
    'Picture 0: from 0 to 1460',
    undefined,
    'Picture 1: from 1400 to 2860',
    undefined,
    'Picture 2: from 2800 to 4200',
    undefined,
  ]);
  expect(
    gemini.requests[1].body.generationConfig.responseJsonSchema.properties.boxes.items.required,
  ).toContain('picture');

  gemini.answerNext(JSON.stringify({ boxes }));
  await askIn(tall, 'Point', 'the face');
  await expect(lastEntry(tall).getByRole('alert')).toContainText('did not say where its boxes belong');
  expect(factsOf(gemini.requests[2]).marks).toMatchObject([{ picture: 2 }]);
});

test('text that OCR read is not called exact', async ({ app, site, google: { gemini } }) => {
  await enterKey(app, gemini);
  const page = await app.open(site.add('<p style="font: 32px sans-serif">Payment was declined'));
  const editor = await openImage(app, await page.locator('p').screenshot());
  await button(editor, 'Ask Gemini').click();
  await askIn(editor, 'Ask', 'Why?');
  const [request] = gemini.requests;
  expect(factsOf(request)).toMatchObject({
    text: expect.stringContaining('declined'),
    textSource: expect.stringMatching(/^Read by OCR/),
  });
  expect(request.body.systemInstruction.parts[0].text + partsOf(request).at(-2).text).not.toMatch(
    /\bexact\b/,
  );
});

test('a clip goes with its sound, and times in the answer seek the player', async ({
  app,
  google: { gemini },
}) => {
  await enterKey(app, gemini);
  const { editor } = await openMadeClip(app);
  await editor.getByRole('slider', { name: 'Trim Start' }).fill('1');
  await button(editor, 'Ask Gemini').click();
  gemini.answerNext('It turns grey at 00:02, in app.js:12:30.');
  await askIn(editor, 'Ask', 'When does it change?');
  const { mimeType, data } = partsOf(gemini.requests[0])[0].inlineData;
  expect([mimeType, Buffer.from(data, 'base64').includes('A_OPUS')]).toEqual(['video/webm', true]);
  await expect(lastEntry(editor).locator('.answer button')).toHaveText(['00:02']);
  await button(editor, '00:02').click();
  await expect(editor.getByRole('slider', { name: 'Position' })).toHaveValue('3');
});

test('one command leads from a region and speech to a prompt on the clipboard', async ({
  startBrowser,
  site,
  google: { gemini },
}) => {
  const speech = test.info().outputPath('speech.wav');
  ffmpeg('-f', 'lavfi', '-i', "aevalsrc='0.5*sin(2*PI*(220+80*sin(9*t))*t)*between(t,0.5,2.5)':d=4", speech);
  const app = await startBrowser({
    args: [
      '--use-fake-device-for-media-stream',
      '--auto-accept-camera-and-microphone-capture',
      `--use-file-for-fake-audio-capture=${speech}%noloop`,
    ],
  });
  await enterKey(app, gemini);
  const page = await app.open(site.add(CHECKOUT));
  await openOverlay(app, page);
  await page.keyboard.press('Escape');
  await expect.poll(() => isOverlayOpen(page)).toBe(false);
  gemini.answerNext('make this bigger');
  gemini.answerNext('Enlarge button.pay.');
  await app.command('speak-prompt');
  await expect.poll(() => isOverlayOpen(page)).toBe(true);
  const editor = await editorAfter(app, () => drag(page, [40, 40], [640, 440]));
  await expect(editor.getByText('The prompt is on the clipboard.')).toBeVisible();
  expect(partsOf(gemini.requests.at(-1)).at(-1).text).toBe('make this bigger');
  expect(await clipboardText(app, editor)).toBe('Enlarge button.pay.');
});

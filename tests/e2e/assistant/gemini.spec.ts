import AxeBuilder from '@axe-core/playwright';
import { decodePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import { answered, ask, lastEntry, questionField } from '../../support/user/assistant.ts';
import { button, captureRegion, draw, exported, openSettings } from '../../support/user/basics.ts';

const MAGENTA = [255, 0, 255];

const textsOf = ({ body }) => body.contents.map(({ parts }) => parts.at(-1).text);

async function askAndWait(editor, question) {
  await ask(editor, question);
  await answered(editor);
}

async function openPanel(app, site, key) {
  const settings = await openSettings(app);
  await settings.getByLabel('Gemini API key').fill(key);
  const editor = await captureRegion(app, await app.open(site.url('secret.html')));
  await button(editor, 'Ask Gemini').click();
  return { editor, settings };
}

test('from no key to an answer, and a follow-up that holds nothing blurred since', async ({
  app,
  site,
  google: { gemini },
}) => {
  const editor = await captureRegion(app, await app.open(site.url('secret.html')));
  await button(editor, 'Ask Gemini').click();
  await expect(questionField(editor)).toBeFocused();
  await expect(editor.getByRole('link', { name: 'Google AI Studio' })).toBeVisible();
  await askAndWait(editor, 'What is this?');
  await expect(lastEntry(editor).getByRole('alert')).toContainText('no API key');

  const opened = app.context.waitForEvent('page');
  await button(editor, 'Open Settings').click();
  const settings = await opened;
  await expect(settings.getByLabel('Gemini API key')).toHaveAccessibleDescription(
    /free key, Google may read/,
  );
  await expect(editor.getByRole('link', { name: 'Google AI Studio' })).toBeVisible();
  await settings.getByLabel('Gemini API key').fill(` ${gemini.key} `);
  await editor.bringToFront();
  await expect(editor.getByRole('link', { name: 'Google AI Studio' })).toBeHidden();
  expect(gemini.requests).toEqual([]);

  gemini.answerNext('The box says **hun', 'ter2**.\n\n```js\nlet a = "<b>";\n```');
  await questionField(editor).press('Enter');
  await expect(lastEntry(editor).locator('strong')).toHaveText('hunter2');
  await expect(editor.getByRole('log')).not.toContainText('Private reasoning');
  const [first] = gemini.requests;
  expect(first).toMatchObject({ version: 'v1beta', model: 'gemini-flash-latest', body: { store: false } });
  expect(decodePng(first.pictures[0]).data.equals((await exported(editor)).data)).toBe(true);

  await app.context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const clipboard = () => editor.evaluate(() => navigator.clipboard.readText());
  await button(editor, 'Copy Code').click();
  await expect.poll(clipboard).toBe('let a = "<b>";');
  await button(editor, 'Copy Answer').click();
  await expect.poll(clipboard).toContain('The box says **hunter2**.');

  await askAndWait(editor, 'Are you sure?');
  expect(textsOf(gemini.requests[1])).toEqual([
    'What is this?',
    expect.stringContaining('hunter2'),
    'Are you sure?',
  ]);

  await questionField(editor).press('Escape');
  await expect(button(editor, 'Ask Gemini')).toBeFocused();
  await draw(editor, 'Blur', [95, 95], [225, 145]);
  await button(editor, 'Ask Gemini').click();
  await askAndWait(editor, 'And now?');
  const last = gemini.requests[2];
  expect(last.pictures.map((png) => decodePng(png).count(MAGENTA))).toEqual([0]);
  expect(textsOf(last)).toHaveLength(5);
  expect(textsOf(last).join()).not.toContain('hunter2');
  expect((await new AxeBuilder({ page: editor }).include('aside').analyze()).violations).toEqual([]);

  expect(await settings.evaluate(() => chrome.storage.sync.get())).toEqual({});
});

test('an answer streams in, can be stopped, and neither runs nor fetches anything', async ({
  app,
  site,
  google: { gemini },
}) => {
  const { editor } = await openPanel(app, site, gemini.key);
  gemini.failNext('stalls');
  await ask(editor, 'Describe it');
  await expect(lastEntry(editor)).toContainText('The picture shows');
  await button(editor, 'Stop').click();
  await expect(lastEntry(editor)).toContainText(/The picture shows\s*Stopped\./);
  await expect.poll(() => gemini.requests[0].closed).toBe(true);

  gemini.failNext('continuation');
  await button(editor, 'Try Again').click();
  await expect(editor.getByRole('article')).toHaveText([/To be continued\. It is a screenshot\./]);

  const fetched = [];
  editor.on('request', (request) => fetched.push(new URL(request.url()).hostname));
  const address = site.url('leak');
  const hostile = [
    `![chart](${address}) <img src="${address}" onerror="document.title='ran'"> [run](javascript:alert(1))`,
    `<style>@import "${address}";</style>`,
    `<iframe src="${address}"></iframe><meta http-equiv="refresh" content="0;${address}">`,
    `Inline <code><img/src="${address}"> and [settings](/src/settings/index.html)`,
    `Use a <button> from [the docs](${address} "https://trusted.test")`,
  ];
  gemini.answerNext(...hostile.map((line) => `${line}\n\n`));
  await askAndWait(editor, '<b>Anything else?</b>');
  const answer = lastEntry(editor).locator('.answer');
  await expect(answer).toContainText('Use a <button> from the docs');
  await expect(answer.locator(':not(div, p, pre, a)')).toHaveCount(0);
  const links = await answer
    .locator('a')
    .evaluateAll((all) => all.map((a) => [a.href, a.title, a.rel].join(' ')));
  expect(links.length).toBeGreaterThan(1);
  for (const link of links) expect(link).toMatch(/^(http:\S+) \S+leak\S* noreferrer$/);
  expect(fetched).toEqual(gemini.hosts);
});

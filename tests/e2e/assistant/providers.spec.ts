import AxeBuilder from '@axe-core/playwright';
import { createGeminiStandIn } from '../../fakes/google/gemini.ts';
import { serveOnLoopback } from '../../fakes/loopback.ts';
import { createOllamaStandIn, delta } from '../../fakes/ollama.ts';
import { openMadeClip } from '../../fixtures/made-clip.ts';
import { decodePng } from '../../support/pixels.ts';
import { test as base, expect } from '../../support/test.ts';
import { ask, askIn, lastEntry, questionField } from '../../support/user/assistant.ts';
import { button, captureRegion, openSettings } from '../../support/user/basics.ts';

const served =
  (create) =>
  async ({}, use) => {
    const standIn = await serveOnLoopback(create());
    await use(standIn);
    standIn.close();
  };
const test = base.extend({ ollama: served(createOllamaStandIn), gateway: served(createGeminiStandIn) });

/** Returns once the change is stored, so that the editor has it too. */
async function change(settings, label, value) {
  await settings.getByLabel(label).fill(value);
  await expect
    .poll(() => settings.evaluate(async () => Object.values(await chrome.storage.local.get())))
    .toContain(value);
}

async function openPanel(app, site) {
  const editor = await captureRegion(app, await app.open(site.url('secret.html')));
  await button(editor, 'Ask Gemini').click();
  return editor;
}

test('each failure says what happened and keeps the question', async ({
  app,
  site,
  gateway,
  google: { gemini },
}) => {
  const settings = await openSettings(app);
  await change(settings, 'Gemini API key', gemini.key);
  const editor = await openPanel(app, site);
  async function expectFailure(question, message) {
    await ask(editor, question);
    await expect(lastEntry(editor).getByRole('alert')).toContainText(message);
    await expect(questionField(editor)).toHaveValue(question);
  }

  // gemini-limits.spec.ts goes through the error replies. These failures come inside a stream.
  for (const [fault, message] of [
    ['blockedPrompt', 'blocked this question or picture (image safety)'],
    ['endsInsideEvent', 'ended before the answer did'],
  ]) {
    gemini.failNext(fault);
    await expectFailure(`Why ${fault}?`, message);
  }
  await app.context.setOffline(true);
  await expectFailure('Offline?', 'could not be reached');
  await app.context.setOffline(false);
  await change(settings, 'Gemini API key', 'wrong');
  await expectFailure('Wrong key?', 'does not accept this API key');
  await change(settings, 'Gemini API key', gemini.key);
  await change(settings, 'Gemini model', 'gemini-2.5-flash');
  await expectFailure('Old model?', '“gemini-2.5-flash” is retired');

  await change(settings, 'Gemini base URL', gateway.url);
  await button(settings, 'List Models').click();
  await expect(settings.getByLabel('Available models').getByRole('option')).toHaveText([
    /Choose/,
    /flash-latest/,
    /lite/,
    /pro/,
    /3.8-flash$/,
  ]);
  await settings.getByLabel('Available models').selectOption('gemini-pro-latest');
  await expect(settings.getByLabel('Gemini model')).toHaveValue('gemini-pro-latest');

  gateway.failNext('minuteQuota');
  await button(editor, 'Try Again').last().click();
  await expect(editor.getByText(/quota for the minute\. Trying again in \d+ s/)).toBeVisible();
  await button(editor, 'Stop').click();
  gateway.failNext('overloaded');
  await button(editor, 'Try Again').last().click();
  await expect(lastEntry(editor)).toContainText('It is a screenshot.');
  expect(gateway.requests.map(({ model }) => model)).toEqual(Array(3).fill('gemini-pro-latest'));
  expect(gemini.requests).toHaveLength(2);
});

test('Ollama is set up by following the connection test, and answers when Gemini cannot', async ({
  app,
  site,
  ollama,
  google: { gemini },
}) => {
  const settings = await openSettings(app);
  const section = settings.locator('#other-model');
  async function expectTest(message) {
    await button(section, 'Test Connection').click();
    await expect(section).toContainText(message);
  }
  await change(settings, 'Gemini API key', gemini.key);
  await section.getByRole('radio', { name: 'When Gemini fails' }).check();
  await change(settings, 'Server address', ollama.url);
  await change(settings, 'Server model', 'text-only:1b');
  await expectTest(`set OLLAMA_ORIGINS=chrome-extension://${app.id} and restart`);
  ollama.origins.push(`chrome-extension://${app.id}`);
  await expectTest('a model that can see pictures');
  await button(section, 'List Models').click();
  await expect(section.getByRole('option')).toHaveText(['Choose a model', 'qwen3-vl:8b']);
  await section.getByLabel('Available models').selectOption('qwen3-vl:8b');
  await expectTest('Connected: qwen3-vl:8b answered');
  expect((await new AxeBuilder({ page: settings }).include('#other-model').analyze()).violations).toEqual([]);

  const editor = await openPanel(app, site);
  gemini.usedUp.add('gemini-flash-latest').add('gemini-flash-lite-latest');
  await ask(editor, 'What is this?');
  await expect(lastEntry(editor)).toContainText('A local answer.');
  await expect(lastEntry(editor)).toContainText('Gemini failed, so this went to qwen3-vl:8b. Today’s quota');
  expect(decodePng(ollama.requests[1].pictures[0]).width).toBe(600);
  expect(JSON.stringify(ollama.headers)).not.toContain(gemini.key);

  ollama.close();
  await expectTest(`Nothing answers at ${ollama.url}`);
});

test('Ollama gets the picture of a page with much text, and the user is told what it did not get', async ({
  app,
  site,
  ollama,
}) => {
  ollama.origins.push(`chrome-extension://${app.id}`);
  const settings = await openSettings(app);
  await settings.getByRole('radio', { name: 'In place of Gemini' }).check();
  await change(settings, 'Server address', ollama.url);
  await change(settings, 'Server model', 'qwen3-vl:8b');
  const words = Array.from({ length: 1000 }, (_, index) => `item${index}`).join(' ');
  const page = `<!doctype html><p style="position: absolute; margin: 50px; width: 580px; font: 8px/9px sans-serif">${words}`;
  const editor = await captureRegion(app, await app.open(site.add(page)));
  await button(editor, 'Ask Gemini').click();

  ollama.replies.push({ events: [delta({ content: 'A long list. '.repeat(900) }, 'stop'), '[DONE]'] });
  await askIn(editor, 'Ask', 'What is this?');
  await expect(lastEntry(editor)).toContainText(
    '4,096 tokens, this was left out: the visible text after its first',
  );
  await askIn(editor, 'Ask', 'And the first item?');
  await expect(lastEntry(editor)).toContainText('1 earlier exchange');
  await askIn(editor, 'Ask', 'Are you sure?');
  expect(ollama.requests.map(({ dropped, pictures }) => [dropped, pictures.length])).toEqual(
    Array(3).fill([0, 1]),
  );
  expect(ollama.requests[2].text).toMatch(
    /And the first item.*A local answer.*item0 item1.*the rest is left out.*Are you sure/s,
  );
});

test('a large clip is uploaded with progress, can be stopped, is reused, and goes when the tab does', async ({
  app,
  ollama,
  google: { gemini },
}) => {
  const settings = await openSettings(app);
  await change(settings, 'Gemini API key', gemini.key);
  await settings.getByRole('radio', { name: 'When Gemini fails' }).check();
  await change(settings, 'Server address', ollama.url);
  await change(settings, 'Server model', 'qwen3-vl:8b');
  ollama.origins.push(`chrome-extension://${app.id}`);
  const { editor } = await openMadeClip(app, 15e6);
  await button(editor, 'Ask Gemini').click();

  gemini.files.pieceReplies.push(undefined, { end: 'hold' });
  await ask(editor, 'What happens?');
  await expect(editor.getByText(/Uploading the clip… [1-9]\d%/)).toBeVisible();
  await button(editor, 'Stop').click();
  gemini.files.pieceReplies.length = 0;
  await button(editor, 'Try Again').click();
  await expect(lastEntry(editor)).toContainText('It is a screenshot.');

  gemini.failNext('noCredit');
  await ask(editor, 'And then?');
  await expect(lastEntry(editor)).toContainText('A local answer.');
  // Ollama's usual context has room for two of Qwen's pictures beside this conversation.
  await expect(lastEntry(editor)).toContainText(/Gemini failed.*2 stills from the clip/);
  expect(ollama.requests.map(({ pictures }) => pictures.length)).toEqual([2]);
  expect([gemini.requests.length, gemini.files.sessions.length, gemini.files.stored.size]).toEqual([2, 2, 1]);

  await editor.close();
  await expect.poll(() => gemini.files.stored.size).toBe(0);
});

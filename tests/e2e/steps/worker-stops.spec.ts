// Chrome may stop the service worker between any two steps of its work.

import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { pdfText } from '../../support/pdf.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  chooseFromMenu,
  downloadFrom,
  storedRecords,
  workerStopper,
} from '../../support/user/basics.ts';
import { openLibrary } from '../../support/user/library.ts';
import { barOf } from '../../support/user/recording-bar.ts';
import { finishSteps, startSteps } from '../../support/user/steps.ts';

const PASSWORD = 'plum-tree-nine';

const sentencesIn = (editor) => editor.getByRole('list', { name: 'Steps' }).getByRole('listitem');

/** Makes the worker hang where `hang` says, so that a stop is sure to come in the middle of a report. */
async function startAndHang(app, page, hang) {
  await startSteps(app, page);
  const library = await openLibrary(app);
  await expect
    .poll(async () => (await storedRecords(library, 'stepLists'))[0]?.steps[0]?.pictureId)
    .toBeTruthy();
  await page.bringToFront();
  await (await app.worker()).evaluate(hang);
  return { library, stop: await workerStopper(page) };
}

const beforeAnyReport = () => void navigator.locks.request('steps', () => new Promise(() => {}));

function afterStoringStep() {
  const { set } = chrome.storage.session;
  chrome.storage.session.set = (items) =>
    items.steps ? new Promise(() => {}) : set.call(chrome.storage.session, items);
}

for (const [when, hang, storedByThen] of [
  ['before its step is stored', beforeAnyReport, 1],
  ['after its step is stored', afterStoringStep, 2],
]) {
  test(`a click counts once if the worker is stopped ${when}`, async ({ app, site }) => {
    const page = await app.open(site.add('<button>One</button><button>Two</button>'));
    const { library, stop } = await startAndHang(app, page, hang);
    await button(page, 'One').click();
    await expect
      .poll(async () => (await storedRecords(library, 'stepLists'))[0].steps)
      .toHaveLength(storedByThen);
    await stop();
    await button(page, 'Two').click();
    await expect(sentencesIn(await finishSteps(app, page))).toHaveText([/^Go to/, 'Click One', 'Click Two']);
  });
}

test('a filled-in password stays masked if the worker is stopped after its page has gone', async ({
  app,
  site,
}) => {
  const next = site.add(`<button>Go on</button><script>console.error('Got ' + location.search)</script>`);
  const page = await app.open(
    site.add(
      `<form action="${next}"><input name=w type=password aria-label=Password><button>Sign in</button></form>`,
    ),
  );
  const { stop } = await startAndHang(app, page, beforeAnyReport);
  // A password manager sets the value, and fires events that the browser does not call trusted.
  await page.getByLabel('Password').evaluate((field, value) => {
    field.value = value;
    field.dispatchEvent(new Event('input', { bubbles: true }));
  }, PASSWORD);
  await button(page, 'Sign in').click();
  await button(page, 'Go on').waitFor();
  await stop();
  await (await barOf(page)).placeOf('Finish');
  await button(page, 'Go on').click();
  const editor = await finishSteps(app, page);

  await expect(sentencesIn(editor)).toContainText(['Click Sign in', 'Click Go on']);
  const zip = test.info().outputPath('steps.zip');
  writeFileSync(
    zip,
    (await downloadFrom(editor, () => chooseFromMenu(editor, 'More', 'Save as Markdown'))).bytes,
  );
  const stores = ['stepLists', 'stepLogs', 'captures', 'readings', 'entries'];
  for (const text of [
    pdfText((await downloadFrom(editor)).bytes),
    execFileSync('unzip', ['-p', zip, '*.md', '*.txt'], { encoding: 'utf8' }),
    JSON.stringify(await Promise.all(stores.map((name) => storedRecords(editor, name)))),
  ]) {
    expect(text).toContain('Got ?w=');
    expect(text).not.toContain('plum');
  }
});

test('a set that is deleted in the library stops recording', async ({ app, site }) => {
  const page = await app.open(site.add('<button>One</button>'));
  await startSteps(app, page);
  const library = await openLibrary(app);
  await chooseFromMenu(library, 'Actions', 'Delete');
  await button(library, 'From This Computer').click();
  await expect.poll(() => library.evaluate(() => chrome.scripting.getRegisteredContentScripts())).toEqual([]);
  await expect.poll(() => page.locator('html > div').count()).toBe(0);
});

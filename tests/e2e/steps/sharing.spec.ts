import { execFile } from 'node:child_process';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findBrowser } from '../../../scripts/browser.js';
import { openZip } from '../../../src/services/zip/zip.ts';
import { expect, test } from '../../support/test.ts';
import { askIn, enterKey } from '../../support/user/assistant.ts';
import { button, chooseFromMenu, downloadFrom } from '../../support/user/basics.ts';
import { recordSteps } from '../../support/user/steps.ts';

const PASSWORD = 'tr0ub4dor-horse';
const SAVE = `Save "it's" \\ <now>`;

/** Records a form whose button sends a request that fails, and throws. A browser called `fixed` meets neither. */
async function recordBug(app, site) {
  const api = site.add('No room', { status: 500 });
  const url =
    site.add(`<title>Shop</title><label>City <input></label> <label>Password <input type="password"></label>
    <button onclick="save()">Save "it's" \\ &lt;now></button>
    <script>async function save() {
      if (navigator.userAgent === 'fixed') return;
      await (await fetch('${api}?q=a|b', { method: 'POST' })).text();
      setTimeout(() => { throw new TypeError("order " + Date.now() + " isn't there") });
    }</script>`);
  const page = await app.open(url);
  return recordSteps(app, page, async () => {
    await page.getByLabel('City').pressSequentially('Oslo');
    await page.getByLabel('Password').pressSequentially(PASSWORD);
    await Promise.all([page.waitForEvent('pageerror'), button(page, SAVE).click()]);
  });
}

const saved = (editor, item) => downloadFrom(editor, () => chooseFromMenu(editor, 'More', item));

/** Runs a test file under Playwright, against the page with its bug and without. */
async function replay({ name, bytes }, folder) {
  const config = {
    testDir: '.',
    outputDir: 'output',
    use: {
      launchOptions: {
        executablePath: findBrowser(),
        args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
      },
    },
    projects: [{ name: 'broken' }, { name: 'fixed', use: { userAgent: 'fixed' } }],
  };
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, name), bytes);
  await writeFile(join(folder, 'playwright.config.js'), `export default ${JSON.stringify(config)};`);
  const { stdout } = await promisify(execFile)(
    'npx',
    ['playwright', 'test', '-c', folder, '--reporter=json', '--workers=1'],
    {
      env: { ...process.env, SECRET_PASSWORD: PASSWORD },
    },
  ).catch((failure) => failure);
  return JSON.parse(stdout).suites[0].specs.flatMap(({ tests }) => tests.map(({ results }) => results[0]));
}

test('the Playwright test fails on the recorded errors, and passes once they are fixed', async ({
  app,
  site,
}, testInfo) => {
  test.slow();
  const file = await saved(await recordBug(app, site), 'Save Playwright Test');
  expect(file.name).toMatch(/\.spec\.ts$/);
  expect(`${file.bytes}`).not.toContain(PASSWORD);
  const [broken, fixed] = await replay(file, testInfo.outputPath('replay'));
  expect(broken.error.message).toMatch(/request: POST \S+ 500.*uncaught: TypeError: order/s);
  expect(fixed).toMatchObject({ status: 'passed' });
});

test('steps leave as a HAR, a ZIP, a ticket and a prompt', async ({ app, site, google: { gemini } }) => {
  await enterKey(app, gemini);
  const editor = await recordBug(app, site);

  const har = await saved(editor, 'Save HAR');
  expect(har.name).toMatch(/\.har$/);
  expect(JSON.parse(`${har.bytes}`).log.entries).toContainEqual(
    expect.objectContaining({ response: expect.objectContaining({ status: 500 }) }),
  );

  const files = await openZip(new Blob([(await saved(editor, 'Save as Markdown')).bytes]));
  const markdown = await (await files.get('steps.md')()).text();
  expect(markdown).toMatch(/Type Oslo in City.*## Errors.*No room.*## Environment/s);
  const pictures = [...new Set(markdown.match(/pictures\/.*\.png/g))];
  expect(pictures.length).toBeGreaterThan(0);
  expect([...files.keys()]).toEqual([...pictures, 'steps.md', 'log.txt']);

  await app.context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await chooseFromMenu(editor, 'More', 'Copy as Rich Text');
  await expect(editor.getByText('Copied!').first()).toBeVisible();
  const html = await editor.evaluate(async () =>
    (await (await navigator.clipboard.read())[0].getType('text/html')).text(),
  );
  expect(html).toMatch(/<ol>.*<img src="data:image\/jpeg.*&lt;now&gt;/s);

  await button(editor, 'Ask Gemini').click();
  gemini.answerNext('# Saving fails');
  await askIn(editor, 'Bug report', 'It fails');
  await expect(button(editor, 'Open GitHub Issue')).toBeVisible();
  const { parts } = gemini.requests.findLast(({ body }) => body?.contents).body.contents.at(-1);
  expect(parts.filter(({ inlineData }) => inlineData)).toHaveLength(pictures.length);
  expect(JSON.stringify(parts)).toMatch(/Type Oslo in City.*loggedFailures.*No room/);
  expect(JSON.stringify(parts) + markdown + html + har.bytes).not.toContain(PASSWORD);

  await button(editor, 'What Is Sent').click();
  const sent = editor.getByRole('region', { name: 'Text that is sent' });
  await expect(sent).toContainText("isn't there");
  await editor.getByLabel('Console and errors').uncheck();
  await expect(sent).not.toContainText("isn't there");
});

import AxeBuilder from '@axe-core/playwright';
import { openMadeClip } from '../../fixtures/made-clip.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  captureRegion,
  clipboardText,
  editorAfter,
  openOverlay,
  storedRecords,
} from '../../support/user/basics.ts';
import { connectDrive, savedToDrive } from '../../support/user/drive.ts';

async function expectSound(name, page) {
  await page.bringToFront();
  await page.setViewportSize({ width: 1024, height: 720 });
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await page.screenshot({ path: test.info().outputPath(`${name}-${colorScheme}.png`), fullPage: true });
    // Legacy mode spares axe a tab of its own for each check.
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    const serious = violations.filter(({ impact }) => /serious|critical/.test(impact));
    expect
      .soft(
        serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`),
        `${name}, ${colorScheme}`,
      )
      .toEqual([]);
  }
  const overflows = () =>
    document.documentElement.scrollWidth > innerWidth ||
    document.querySelector('.toolbar')?.offsetHeight > 60;
  expect.soft(await page.evaluate(overflows), `${name} fits 1024 px`).toBe(false);
}

test('a welcome comes once, with the shortcuts as Chrome assigned them', async ({ startBrowser }) => {
  const app = await startBrowser({ keepsWelcome: true });
  const welcomes = ({ context }) => context.pages().filter((page) => page.url().includes('/welcome/'));
  await expect.poll(() => welcomes(app)).toHaveLength(1);
  const [welcome] = welcomes(app);
  await expect(welcome.locator('kbd')).toHaveText([
    'Alt+Shift+S',
    'Alt+Shift+F',
    'Alt+Shift+U',
    'Alt+Shift+V',
  ]);
  await expectSound('welcome', welcome);
  const [settings] = await Promise.all([
    app.context.waitForEvent('page'),
    button(welcome, 'Set Up Gemini').click(),
  ]);
  await expect(settings.getByLabel('Gemini API key')).toBeInViewport();
  await expectSound('settings', settings);
  await app.context.close();

  const restarted = await startBrowser();
  await expectSound('empty', await restarted.open(restarted.url('src/editor/index.html')));
  expect(welcomes(restarted)).toEqual([]);
});

test('axe finds nothing serious in the editor or the library, light or dark, at 1024 px', async ({
  app,
  site,
  google,
}) => {
  await (await connectDrive(app)).getByLabel('Gemini API key').fill(google.gemini.key);
  const editor = await captureRegion(app, await app.open(site.url('demo.html')), [0, 0], [940, 430]);
  await button(editor, 'Ask Gemini').click();
  google.gemini.answerNext(
    '**Total** is `NaN`, as `tax` is missing:\n\n```js\nconst total = net + (order.tax ?? 0);\n```',
  );
  await button(editor, 'Explain what this shows').click();
  await button(editor, 'Copy Answer').waitFor();
  await expectSound('gemini', editor);
  await button(editor, 'What Is Sent').click();
  await expectSound('sent', editor);
  const clip = await openMadeClip(app);
  await button(clip.editor, 'Record').click();
  await button(clip.editor, 'Start Recording').waitFor();
  await expectSound('clip', clip.editor);
  await expectSound('library', clip.library);
});

test('the main job is done by keyboard alone', async ({ app, site, google: { drive } }) => {
  await connectDrive(app);
  const press = async (page, keys) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
  };
  const page = await app.open(site.url('grid.html'));
  await openOverlay(app, page);
  const editor = await editorAfter(app, () =>
    press(page, `Enter ${'ArrowRight ArrowDown '.repeat(12)}Enter`),
  );
  await press(editor, 'b Enter ArrowUp r Enter');
  await savedToDrive(editor);
  const isOnLink = () => button(editor, 'Get Drive Link').evaluate((link) => link === document.activeElement);
  for (let tabs = 0; tabs < 40 && !(await isOnLink()); tabs++) await press(editor, 'Tab');
  await press(editor, 'Enter');
  await expect(editor.getByText('Link copied.')).toBeVisible();
  const [file] = drive.files();
  expect(await clipboardText(app, editor)).toContain(file.id);
  expect((await storedRecords(editor, 'captures'))[0].shapes.map(({ kind }) => kind)).toEqual([
    'blur',
    'rectangle',
  ]);
});

test('Escape in a menu gives the focus back to its button', async ({ app, site }) => {
  const editor = await captureRegion(app, await app.open(site.url('grid.html')));
  for (const name of ['More Tools', 'Export Options', 'More']) {
    await button(editor, name).press('Enter');
    await expect(editor.locator(':popover-open :focus')).toBeVisible();
    await editor.keyboard.press('Escape');
    await expect(button(editor, name)).toBeFocused();
  }
});

test('the focus stays on Undo at its last step, and goes to the picture when its control goes', async ({
  app,
  site,
}) => {
  const editor = await captureRegion(app, await app.open(site.url('grid.html')));
  await editor.keyboard.press('r');
  await editor.keyboard.press('Enter');
  await editor.keyboard.press('p');
  await button(editor, 'Copy to Clipboard').press('Enter');
  await expect(editor.locator('.toast')).toContainText('Copied!');
  await button(editor, 'Undo').press('Enter');
  await expect(button(editor, 'Undo')).toBeDisabled();
  expect(await editor.locator('.toast').count()).toBe(0);
  await editor.keyboard.press('Enter');
  await expect(button(editor, 'Undo')).toBeFocused();
  await expect(button(editor, 'Redo')).toBeEnabled();

  await button(editor, 'Crop').press('Enter');
  await button(editor, 'Done').press('Enter');
  await expect(editor.locator('.scroller')).toBeFocused();
});

import { openMadeClip } from '../../fixtures/made-clip.ts';
import { makePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import { enterKey } from '../../support/user/assistant.ts';
import { button, captureOf, captureRegion, openImage } from '../../support/user/basics.ts';
import { chooseFiles } from '../../support/user/library.ts';
import { recordSteps } from '../../support/user/steps.ts';

async function expectToastCoversNothing(page) {
  await page.bringToFront();
  await page.setViewportSize({ width: 1024, height: 720 });
  const covered = await page.locator('.toast').evaluate((toast) => {
    const { left, top, right, bottom } = toast.getBoundingClientRect();
    return [...document.querySelectorAll('a, button, input, select, textarea, summary, [role=slider]')]
      .filter((control) => !toast.contains(control) && control.checkVisibility())
      .filter((control) => {
        const box = control.getBoundingClientRect();
        return box.left < right && box.right > left && box.top < bottom && box.bottom > top;
      })
      .map((control) => control.ariaLabel ?? control.textContent);
  });
  expect(covered).toEqual([]);
  await expect(page.locator('.toast')).toBeInViewport({ ratio: 1 });
}

/** An editor shows the notice in its address, which gives a long toast that stays. */
async function showLongNotice(editor) {
  await editor.goto(`${editor.url()}&notice=${'A notice that runs over several lines. '.repeat(4)}`);
}

test('a toast covers no control, and a success fades', async ({ app, site, google }) => {
  await enterKey(app, google.gemini);
  const page = await app.open(site.url('demo.html'));
  const editor = await captureRegion(app, page);
  await button(editor, 'Ask Gemini').click();
  await button(editor, 'Hide Secrets').click();
  await expect(editor.getByText('Look it over')).toBeVisible();
  await expectToastCoversNothing(editor);
  await expect(editor.getByText('Look it over')).toBeHidden({ timeout: 15_000 });

  const steps = await recordSteps(app, page, () => page.mouse.click(100, 100));
  const clip = await openMadeClip(app);
  for (const crowded of [steps, clip.editor]) {
    await crowded.bringToFront();
    await showLongNotice(crowded);
    await button(crowded, 'Ask Gemini').click();
    await button(crowded, 'Send').waitFor();
    await expectToastCoversNothing(crowded);
  }

  await clip.library.bringToFront();
  await button(clip.library, 'More').first().click();
  await chooseFiles(clip.library, () => button(clip.library, 'Import Library').click(), [
    ['a.zip', 'No ZIP'],
  ]);
  await clip.library.getByText('not a library backup').waitFor();
  await expectToastCoversNothing(clip.library);
});

test('a toast of two lines stays under the picture and its handles, also on a narrow canvas', async ({
  app,
}) => {
  const editor = await openImage(
    app,
    makePng(900, 1500, () => [255, 255, 255]),
  );
  await editor.goto(
    `${editor.url()}&notice=Hid 1 email address. Look it over: some secrets may have been missed.`,
  );
  await button(editor, 'Ask Gemini').click();
  await button(editor, 'Send').waitFor();
  const gap = async () => {
    const { y, height } = await captureOf(editor).boundingBox();
    return (await editor.locator('.toast').boundingBox()).y - (y + height);
  };
  for (const width of [1024, 800]) {
    await editor.setViewportSize({ width, height: 680 });
    await expect.poll(gap, { message: `at ${width} px` }).toBeGreaterThanOrEqual(6);
  }
});

import { openMadeClip } from '../../fixtures/made-clip.ts';
import { expect, test } from '../../support/test.ts';
import { enterKey } from '../../support/user/assistant.ts';
import { button, captureRegion } from '../../support/user/basics.ts';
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

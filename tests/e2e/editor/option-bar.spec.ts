import { blankPng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import { button, clickOn, draw, openImage } from '../../support/user/basics.ts';
import { connectDrive, savedToDrive } from '../../support/user/drive.ts';

test("at 1024 px, the options of marks and Drive's status share the bar", async ({ app }) => {
  await connectDrive(app);
  const editor = await openImage(app, blankPng());
  await editor.setViewportSize({ width: 1024, height: 680 });
  const barHeight = async () => (await editor.locator('.option-bar').boundingBox()).height;
  const oneRow = await barHeight();
  await button(editor, 'Get Drive Link').click();
  await editor.getByText('Link copied').waitFor();
  await savedToDrive(editor);
  await draw(editor, 'Rectangle', [50, 50], [200, 150]);
  await button(editor, 'Update Link').waitFor();
  await editor.keyboard.press('.');
  await button(editor, 'Duplicate').waitFor();
  expect(await barHeight()).toBe(oneRow);

  await button(editor, 'Text').click();
  await clickOn(editor, [50, 250]);
  await editor.keyboard.type('Note');
  await button(editor, 'Select').click();
  await editor.keyboard.press('Control+a');
  await button(editor, 'Duplicate').waitFor();
  expect(await barHeight()).toBeLessThan(2 * oneRow);
  await expect(button(editor, 'Update Link')).toBeInViewport({ ratio: 1 });
});

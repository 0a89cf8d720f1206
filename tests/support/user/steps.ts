// Recording steps, as a user does it.
import { editorAfter, openOverlay } from './basics.ts';
import { barOf } from './recording-bar.ts';

/** Starts from the overlay, and returns the page's bar once the recording runs. */
export async function startSteps(app, page) {
  await openOverlay(app, page);
  await page.keyboard.press('b');
  const bar = await barOf(page);
  await bar.placeOf('Finish');
  return bar;
}

/** Presses Finish, and returns the editor that opens. */
export const finishSteps = (app, page) => editorAfter(app, async () => (await barOf(page)).press('Finish'));

/** Records what `act` does in the page, and returns the editor. */
export async function recordSteps(app, page, act) {
  await startSteps(app, page);
  await act();
  return finishSteps(app, page);
}

// One small item of each kind that the library has held since release 1.1.0, made as a user makes it.
import { clipWithSound, importClip } from '../fixtures/made-clip.ts';
import { makePng } from './pixels.ts';
import { READINGS, speechFile } from './speech.ts';
import { expect } from './test.ts';
import {
  button,
  chooseFromMenu,
  drag,
  draw,
  editorAfter,
  onPicture,
  openImage,
  storedRecords,
} from './user/basics.ts';
import { cardOf, openLibrary } from './user/library.ts';
import { clipAfter, untilRecorded } from './user/recording.ts';
import { recordSteps } from './user/steps.ts';

const untilStored = (editor, title, fields) =>
  expect
    .poll(async () => (await storedRecords(editor, 'captures')).find(({ origin }) => origin.title === title))
    .toMatchObject(fields);

export async function addMarkedPicture(app) {
  const isInSquare = (...place) => place.every((at) => at >= 60 && at < 100);
  const png = makePng(600, 400, (x, y) => [255, isInSquare(x, y) ? 0 : 255, 255]);
  const editor = await openImage(app, png, 'Marks.png');
  const dragOn = async (...places) => drag(editor, ...(await onPicture(editor, ...places)));
  await draw(editor, 'Rectangle', [200, 180], [400, 220]);
  await editor.keyboard.press('Control+a');
  await dragOn([300, 160], [400, 202]);
  await draw(editor, 'Arrow', [350, 360], [550, 360]);
  await button(editor, 'Select').click();
  await editor.mouse.click(...(await onPicture(editor, [400, 360]))[0]);
  await dragOn([450, 360], [450, 300]);
  for (const [tool, ...places] of [
    ['Spotlight', [20, 20], [140, 140]],
    ['Magnify', [50, 50], [110, 110]],
    ['Measure', [40, 340], [200, 340]],
  ]) {
    await chooseFromMenu(editor, 'More Tools', tool);
    await dragOn(...places);
  }
  await chooseFromMenu(editor, 'More Tools', 'Background');
  await editor.getByRole('radio', { name: 'Plain Black' }).check();
  await untilStored(editor, 'Marks', {
    background: {},
    shapes: [{ rotation: 90 }, { points: [{}, {}, {}] }, {}, {}, {}],
  });
}

export async function addCameraClip(app) {
  const png = makePng(480, 320, () => [0, 0, 255]);
  const editor = await openImage(app, png, 'Blue.png');
  await button(editor, 'Record').click();
  await editor.getByRole('checkbox', { name: 'Show my camera' }).check();
  await editor.getByRole('radio', { name: 'This capture' }).check();
  await expect(editor.getByRole('combobox', { name: 'Camera' })).toBeVisible();
  await button(editor, 'Start Recording').click();
  await untilRecorded(editor, 1);
  const clip = await clipAfter(app, () => button(editor, 'Stop Recording').click());
  await expect(button(clip, 'Camera Bubble')).toBeVisible();
}

export async function addCombination(app) {
  const library = await openLibrary(app);
  for (const title of ['Marks', 'Invoice 7']) await cardOf(library, title).getByRole('checkbox').check();
  await editorAfter(app, () => chooseFromMenu(library, 'Combine', 'Side by Side'));
}

/** Five seconds with a corrected transcript, a cut of one second, a timed blur and a zoom. */
export async function addSpokenClip(app) {
  const { editor } = await importClip(app, clipWithSound(speechFile(READINGS.youngMan, 2)), 5, 'Talk');
  await button(editor, 'Transcript').click();
  const panel = editor.getByRole('region', { name: 'Transcript' });
  await button(panel, 'Correct Line').click();
  await panel.getByRole('textbox').fill('Corrected by Zoë');
  await editor.keyboard.press('Enter');
  await draw(editor, 'Blur', [20, 20], [100, 60]);
  await editor.keyboard.press('Control+a');
  for (const [seconds, item] of [
    ['1', 'Start Mark Here'],
    ['3.6', 'Cut from Here'],
    ['4.6', 'End Cut Here'],
    ['0.2', 'Add Zoom'],
  ]) {
    await editor.getByRole('slider', { name: 'Position' }).fill(seconds);
    await chooseFromMenu(editor, 'Edit Clip', item);
  }
  await untilStored(editor, 'Talk', {
    shapes: [{ timing: { start: 1 } }],
    trim: { cuts: [{}] },
    zooms: [{}],
  });
}

export async function addSteps(app, site) {
  const page = await app.open(
    site.add(`<title>Booking</title><button onclick="console.error('Overbooked')">Reserve</button>`),
  );
  await recordSteps(app, page, () => button(page, 'Reserve').click());
}

import { mkdirSync, writeFileSync } from 'node:fs';
import project from '../../package.json' with { type: 'json' };
import { openMadeClip } from '../fixtures/made-clip.ts';
import { addCameraClip, addCombination, addMarkedPicture, addSpokenClip, addSteps } from './release-items.ts';
import { dumpLibrary } from './stored-library.ts';
import { expect, test } from './test.ts';
import { button, captureRegion, chooseFromMenu, downloadFrom, draw, onPicture } from './user/basics.ts';
import { connectDrive, savedToDrive } from './user/drive.ts';
import { cardOf, chooseFiles } from './user/library.ts';
import { MICROPHONE } from './user/recording.ts';

const FOLDER = `tests/released/${project.version}`;

test.use({ browserOptions: { args: MICROPHONE } });

test('a library of this release is stored for later ones to open', async ({
  app,
  site,
  google: { gemini },
}) => {
  test.slow();
  const settings = await connectDrive(app);
  await settings.getByLabel('Gemini API key').fill(gemini.key);
  await settings.getByLabel('Your own words and patterns').fill('Project Falcon');
  const picture = await captureRegion(
    app,
    await app.open(
      site.add(
        `<title>Invoice 7</title><body style="margin: 0; font: 20px sans-serif"><p style="position: absolute; left: 140px; top: 120px; background: #f0f">hunter2</p><p style="margin: 260px 60px">Café overdue</p>`,
        { host: 'shop.test' },
      ),
    ),
  );
  await draw(picture, 'Blur', [90, 90], [220, 140]);
  await draw(picture, 'Rectangle', [300, 40], [400, 120]);
  for (const [index, tool] of ['Pen', 'Ellipse', 'Arrow', 'Line', 'Highlight', 'Step'].entries())
    await draw(picture, tool, [260 + index * 35, 160], [285 + index * 35, 200]);
  await button(picture, 'Text').click();
  await picture.mouse.click(...(await onPicture(picture, [40, 30]))[0]);
  await picture.keyboard.type('Look');
  await picture.keyboard.press('Escape');
  await draw(picture, 'Crop', [500, 300], [-20, -20]);
  await button(picture, 'Select').click();
  await button(picture, 'Ask Gemini').click();
  gemini.answerNext('Ask the quokka.');
  await picture.getByRole('textbox', { name: 'Question' }).fill('Why?');
  await button(picture, 'Send').click();
  await picture.getByText('Ask the quokka.').waitFor();
  await savedToDrive(picture);
  await button(picture, 'Get Drive Link').click();
  await picture.getByText('Link copied').waitFor();
  const { editor, library } = await openMadeClip(app);
  await editor.getByRole('slider', { name: 'Trim Start' }).fill('1');
  await library.bringToFront();
  await button(cardOf(library, 'Invoice 7'), 'Pin').click();
  await chooseFiles(library, () => button(library, 'Upload Files').click(), [['notes.txt', 'Notes']]);
  await expect(cardOf(library, 'notes.txt')).toContainText('Private');
  await settings.getByLabel('Gemini API key').fill('');
  await button(settings, 'Disconnect').click();
  await settings.getByText('Your files stay in Drive.').waitFor();
  for (const add of [addMarkedPicture, addCameraClip, addCombination, addSpokenClip, addSteps])
    await add(app, site);
  // It refuses a folder that is there, as a release's files never change.
  mkdirSync(FOLDER);
  writeFileSync(
    `${FOLDER}/backup.zip`,
    (await downloadFrom(library, () => chooseFromMenu(library, 'More', 'Export Library'))).bytes,
  );
  writeFileSync(`${FOLDER}/library.json`, `${JSON.stringify(await dumpLibrary(app))}\n`);
});

import { clipWithSound, importClip } from '../../fixtures/made-clip.ts';
import { microphoneHearing, READINGS, speechFile } from '../../support/speech.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  chooseFromMenu,
  downloadFrom,
  editorAfter,
  storedRecords,
  workerStopper,
} from '../../support/user/basics.ts';
import { chooseFiles, later, openLibrary, titlesIn } from '../../support/user/library.ts';
import { clipAfter, PICK_STAGE, startRecording, untilRecorded } from '../../support/user/recording.ts';

const { youngMan, selfish, amiable } = READINGS;
const SLOW = { timeout: 40_000 };

const slider = (editor, name) => editor.getByRole('slider', { name, exact: true });
const storedText = async (page, store) => JSON.stringify(await storedRecords(page, store));

test('a new recording takes its first words as its title, with no editor open', async ({
  startBrowser,
  site,
}) => {
  test.slow();
  // The microphone opens before the countdown, so the speech waits for that.
  const app = await startBrowser({ args: [PICK_STAGE, ...microphoneHearing(4, selfish)] });
  await app.open(site.add('<title>Stage</title><h1>Stage</h1>'));
  const recorder = await app.open(app.url('src/editor/index.html'));
  await startRecording(recorder);
  await untilRecorded(recorder, 6);
  await (await clipAfter(app, () => button(recorder, 'Stop Recording').click())).close();

  const library = await openLibrary(app);
  await expect(titlesIn(library)).toHaveText([/rather/i], SLOW);
});

test('a clip is found by what is said, and not by what is trimmed or muted, also after a backup', async ({
  app,
}) => {
  test.slow();
  const clip = clipWithSound(speechFile(youngMan, 1, selfish, 0.7));
  const { library, editor: opened } = await importClip(app, clip, 10, 'Recording');
  await button(opened, 'Transcript').click();
  await library.bringToFront();
  const search = library.getByRole('searchbox');
  await expect(titlesIn(library)).toHaveText([/^he was not/i], SLOW);
  await search.fill('selfish');
  await expect(library.getByRole('article')).toContainText('rather selfish', SLOW);
  const editor = await editorAfter(app, () => library.getByRole('link', { name: /^Open/ }).click());
  const [{ lines }] = await storedRecords(library, 'transcripts');
  const { start } = lines.find(({ text }) => text.includes('selfish'));
  expect(start).toBeGreaterThan(2);
  expect(Number(await slider(editor, 'Position').inputValue())).toBeCloseTo(start, 0);

  // This falls inside the second line, after "cold hearted".
  await slider(editor, 'Trim Start').fill(String(Math.round((start + 2.3) * 10) / 10));
  await search.fill('');
  await expect(titlesIn(library)).toHaveText([/^(?!.*(young|cold)).*selfish/i], SLOW);
  expect(await storedText(library, 'entries')).not.toMatch(/young|cold/i);

  await button(editor, 'Mute').click();
  await expect(titlesIn(library)).toHaveText(['Recording']);
  expect(await storedText(library, 'entries')).not.toContain('selfish');
  await button(editor, 'Mute').click();

  await chooseFromMenu(editor, 'More', 'Make Edits Permanent');
  await button(editor, 'Discard Original').click();
  await expect.poll(() => storedText(library, 'transcripts'), SLOW).not.toMatch(/young|cold/i);

  await library.bringToFront();
  const { bytes } = await downloadFrom(library, () => chooseFromMenu(library, 'More', 'Export Library'));
  const kept = await storedRecords(library, 'transcripts');
  expect(JSON.stringify(kept)).toContain('selfish');
  await chooseFromMenu(library.getByRole('article'), 'Actions', 'Delete');
  await button(library, 'From This Computer').click();
  await expect(titlesIn(library)).toHaveCount(0);
  await later(app, 60_000, 'library-bin');
  await expect.poll(() => storedRecords(library, 'transcripts')).toEqual([]);
  await chooseFiles(library, () => chooseFromMenu(library, 'More', 'Import Library'), [
    ['backup.zip', bytes],
  ]);
  await expect(titlesIn(library)).toHaveText([/selfish/i]);
  expect(await storedRecords(library, 'transcripts')).toEqual(kept);
});

test('a transcript that the browser cut short is finished at the next start, with each line once', async ({
  startBrowser,
}) => {
  test.slow();
  const parts = Array.from({ length: 6 }, () => [amiable, 1.7]).flat();
  const first = await startBrowser();
  const { editor } = await importClip(first, clipWithSound(speechFile(...parts)), 30);
  await button(editor, 'Transcript').click();
  await expect
    .poll(() => storedText(editor, 'transcripts'), { ...SLOW, intervals: [50] })
    .toContain('himself');
  expect((await storedRecords(editor, 'transcripts'))[0].heardUntil).toBeLessThan(30);
  await first.context.close();

  const library = await openLibrary(await startBrowser());
  await expect
    .poll(() => storedRecords(library, 'transcripts'), SLOW)
    .toMatchObject([{ heardUntil: 30, lines: Array(6).fill({ text: expect.stringContaining('himself') }) }]);
  const [{ lines }] = await storedRecords(library, 'transcripts');
  expect(lines.map(({ start }) => Math.round(start))).toEqual([0, 5, 10, 15, 20, 25]);
});

test('a transcript that is being waited for survives a stop of the worker', async ({ app }) => {
  const { editor } = await importClip(app, clipWithSound(speechFile(youngMan, 0.7)), 3.7);
  const stop = await workerStopper(editor);
  await (await app.worker()).evaluate(
    () => void navigator.locks.request('offscreen', () => new Promise(() => {})),
  );
  const saving = downloadFrom(editor, () => chooseFromMenu(editor, 'More', 'Save Captions'));
  await expect(editor.getByText('Writing the transcript…')).toBeVisible();
  await expect
    .poll(() => editor.evaluate(async () => (await navigator.locks.query()).pending))
    .toMatchObject([{ name: 'offscreen' }]);
  await stop();
  expect(`${(await saving).bytes}`).toMatch(/young man/i);
});

import { writeFileSync } from 'node:fs';
import { microphoneHearing, READINGS } from '../../support/speech.ts';
import { expect, test } from '../../support/test.ts';
import { button, captureOf, chooseFromMenu, clipboardText, downloadFrom } from '../../support/user/basics.ts';
import {
  clipAfter,
  ffmpeg,
  PICK_STAGE,
  readVideo,
  startRecording,
  untilRecorded,
} from '../../support/user/recording.ts';

const CORRECTED = 'Amiable <b>& Zoë</b> --> himself';

/** The cues of a downloaded file, as FFmpeg understands them. */
async function savedCues(editor, item) {
  const { name, bytes } = await downloadFrom(editor, () => chooseFromMenu(editor, 'More', item));
  const path = test.info().outputPath(name);
  writeFileSync(path, bytes);
  const script = ffmpeg('-i', path, '-f', 'ass', '-').toString().replaceAll('\u2060', '');
  return [...script.matchAll(/^Dialogue: 0,0:00:(.+?),0:00:(.+?),Default,,0,0,0,,(.*)/gm)].map(
    ([, start, end, text]) => ({ start: Number(start), end: Number(end), text }),
  );
}

/** The page is plain blue, so anything white in a frame's lower part is a caption. */
function showsCaption(frame) {
  for (let y = Math.floor(frame.height * 0.8); y < frame.height; y++)
    for (let x = Math.floor(frame.width * 0.4); x < frame.width * 0.6; x++)
      if (Math.min(...frame.at(x, y)) > 180) return true;
  return false;
}

test('what is said in a recording is read, corrected, and exported as captions that follow the trim', async ({
  startBrowser,
  site,
}) => {
  test.slow();
  const microphone = microphoneHearing(4, READINGS.youngMan, 2, READINGS.amiable);
  const app = await startBrowser({ args: [PICK_STAGE, '--window-size=1100,700', ...microphone] });
  await app.open(site.add('<title>Stage</title><body style="background: #00f">'));
  const first = await app.open(app.url('src/editor/index.html'));
  await startRecording(first);
  await untilRecorded(first, 11);
  const editor = await clipAfter(app, () => button(first, 'Stop Recording').click());

  await button(editor, 'Transcript').click();
  const panel = editor.getByRole('region', { name: 'Transcript' });
  const rows = panel.getByRole('listitem');
  // The file waits for the last line.
  const heard = await savedCues(editor, 'Save Captions');
  expect(heard.map(({ text }) => text)).toEqual([
    expect.stringMatching(/young man/i),
    expect.stringMatching(/even have been made/i),
  ]);
  await expect(rows).toHaveCount(2);

  await rows.last().getByText(heard[1].text).click();
  await expect(rows.last()).toHaveAttribute('aria-current', 'true');
  await expect(rows.first()).not.toHaveAttribute('aria-current');
  await expect(editor.locator('.caption')).toHaveText(heard[1].text);
  const [words, frame] = [
    await editor.locator('.caption').boundingBox(),
    await captureOf(editor).boundingBox(),
  ];
  expect(words.width).toBeLessThan(frame.width);

  for (const [text, key] of [
    [CORRECTED, 'Enter'],
    ['dropped', 'Escape'],
  ]) {
    await button(rows.last(), 'Correct Line').click();
    await panel.getByRole('textbox').fill(text);
    await editor.keyboard.press(key);
    await expect(editor.locator('.caption')).toHaveText(CORRECTED);
    await expect(panel.getByRole('textbox')).toBeHidden();
  }

  await button(rows.first(), 'Correct Line').click();
  await panel.getByRole('textbox').fill('');
  await editor.keyboard.press('Enter');
  await expect(rows.first()).toContainText('Left out');
  // These cuts reach into both lines, and take only the silence around their words.
  await editor.getByRole('slider', { name: 'Trim Start' }).fill((heard[0].start + 0.1).toFixed(1));
  await editor.getByRole('slider', { name: 'Trim End' }).fill((heard[1].end - 0.1).toFixed(1));
  expect((await savedCues(editor, 'Save Captions')).map(({ text }) => text)).toEqual([CORRECTED]);
  for (let step = 0; step < 3; step++) await button(editor, 'Undo').click();
  await expect(rows.first()).toContainText(heard[0].text);

  const cut = Number((heard[1].start - 0.8).toFixed(1));
  await editor.getByRole('slider', { name: 'Trim Start' }).fill(`${cut}`);
  await expect(rows).toHaveCount(1);
  await expect(editor.locator('.caption')).toBeHidden();
  const cue = {
    start: expect.closeTo(heard[1].start - cut, 1),
    end: expect.closeTo(heard[1].end - cut, 1),
    text: CORRECTED,
  };
  expect(await savedCues(editor, 'Save Captions')).toEqual([cue]);
  expect(await savedCues(editor, 'Save SRT Captions')).toEqual([cue]);
  await button(panel, 'Copy Transcript').click();
  await expect(editor.getByText('Copied!')).toBeVisible();
  expect(await clipboardText(app, editor)).toBe(CORRECTED);

  await button(editor, 'Export Options').click();
  await editor.getByRole('checkbox', { name: 'Burn in captions' }).check();
  const burnt = readVideo(
    (await downloadFrom(editor, () => button(editor, 'Download as MP4').click())).bytes,
  );
  expect([0.4, 1.2].map((seconds) => showsCaption(burnt.frameAt(seconds)))).toEqual([false, true]);
  expect(showsCaption(readVideo((await downloadFrom(editor)).bytes).frameAt(1.2))).toBe(true);

  await editor
    .getByRole('slider', { name: 'Trim End' })
    .fill(((heard[1].start + heard[1].end) / 2).toFixed(1));
  await expect(editor.getByText('A correction to the transcript had to go')).toBeVisible();

  await button(editor, 'Mute').click();
  await expect(rows).toHaveCount(0);
  await chooseFromMenu(editor, 'More', 'Save Captions');
  await expect(editor.getByText(/is muted.*no captions to save/)).toBeVisible();
});

import { readFileSync } from 'node:fs';
import { importClip } from '../../fixtures/made-clip.ts';
import { expect, test } from '../../support/test.ts';
import { askIn, enterKey, lastEntry, sendIn } from '../../support/user/assistant.ts';
import { button, captureRegion } from '../../support/user/basics.ts';
import { ffmpeg } from '../../support/user/recording.ts';

const REFUSALS = {
  badKey: 'does not accept this API key',
  refusedKey: 'does not accept this API key',
  noKey: 'without the API key',
  serviceBlocked: 'not allowed to use Gemini',
  referrerBlocked: 'not allowed to use Gemini',
  serviceDisabled: 'API is turned off',
  noCredit: 'prepaid credit is used up',
  noQuota: 'no quota for this model',
  retiredModel: 'is retired or does not exist',
  region: 'in your region',
};

for (const type of ['text/event-stream', 'application/json']) {
  test(`every error labelled ${type} is named, and a used-up day goes on with Flash-Lite`, async ({
    app,
    site,
    google: { gemini },
  }) => {
    gemini.labelStreamErrors(type);
    await enterKey(app, gemini);
    const editor = await captureRegion(app, await app.open(site.url('secret.html')));
    await button(editor, 'Ask Gemini').click();
    const entry = lastEntry(editor);
    for (const [fault, message] of Object.entries(REFUSALS)) {
      gemini.failNext(fault);
      await askIn(editor, 'Ask', fault);
      await expect(entry.getByRole('alert')).toContainText(message);
    }
    expect(gemini.requests).toHaveLength(Object.keys(REFUSALS).length);

    gemini.failNext('minuteQuota');
    await sendIn(editor, 'Ask', 'Too fast?');
    await expect(entry).toContainText(/quota for the minute\. Trying again in [23]\d s/);
    await button(editor, 'Stop').click();
    await expect(entry).toContainText('Stopped.');
    for (const fault of ['overloaded', 'fileNotReady']) {
      gemini.failNext(fault);
      await askIn(editor, 'Ask', fault);
      await expect(entry).toContainText('It is a screenshot.');
    }

    gemini.usedUp.add('gemini-flash-latest');
    await askIn(editor, 'Ask', 'One more?');
    await expect(entry).toContainText(/so Flash-Lite answered.*It is a screenshot/);
    expect(gemini.requests.at(-1).model).toBe('gemini-flash-lite-latest');
    gemini.usedUp.add('gemini-flash-lite-latest');
    await askIn(editor, 'Ask', 'And another?');
    await expect(entry.getByRole('alert')).toContainText('used up for both Flash and Flash-Lite');
    await expect(editor.getByRole('log')).not.toContainText('{');
  });
}

test('two hours with sound fit a free key, and the answer says what was lowered', async ({
  app,
  google: { gemini },
}) => {
  // A frame a minute and a second of sound keep the file small. Its length is what counts.
  const path = test.info().outputPath('long.webm');
  ffmpeg(
    ...'-f lavfi -i color=gray:s=322x200:r=1/60:d=7200,scale=321:200 -f lavfi -i sine=440:d=1'.split(' '),
    ...'-c:v libvpx -c:a libopus'.split(' '),
    path,
  );
  await enterKey(app, gemini);
  const { editor } = await importClip(app, readFileSync(path), 7200);
  await button(editor, 'Ask Gemini').click();
  await askIn(editor, 'Ask', 'What happens?');
  await expect(lastEntry(editor)).toContainText(
    /Gemini saw one frame every 3\d s at low resolution.*It is a screenshot/,
  );
  expect(gemini.requests).toHaveLength(1);
  const [{ contents, generationConfig }] = gemini.requests.map(({ body }) => body);
  expect(generationConfig.mediaResolution).toBe('MEDIA_RESOLUTION_LOW');
  expect(contents[0].parts[0].videoMetadata.fps).toBeCloseTo(1 / 30, 2);
});

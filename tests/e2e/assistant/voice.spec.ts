import { mkdirSync, writeFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { createLiveStandIn, speech } from '../../fakes/google/live.ts';
import { decodePng, makePng } from '../../support/pixels.ts';
import { test as base, expect } from '../../support/test.ts';
import { button, draw, openImage } from '../../support/user/basics.ts';
import { ffmpeg, MICROPHONE, PICK_STAGE, startRecording } from '../../support/user/recording.ts';

const test = base.extend({
  google: ({ google }, use) => use({ ...google, live: createLiveStandIn(google.gemini) }),
});

const isMagenta = ([red, green, blue]) => red > 200 && green < 60 && blue > 200;
const strip = (editor) => editor.getByRole('region', { name: 'Live talk' });
const configure = (editor, settings) =>
  editor.evaluate((changed) => chrome.storage.local.set(changed), settings);
const openTracks = (editor) =>
  editor.evaluate(() => globalThis.tracks.filter(({ readyState }) => readyState === 'live').length);
const peakOf = (bytes) =>
  new Int16Array(Uint8Array.from(bytes).buffer).reduce((most, sample) => Math.max(most, sample), 0);

function decodeJpeg(bytes) {
  const file = test.info().outputPath('still.jpg');
  writeFileSync(file, bytes);
  return decodePng(ffmpeg('-i', file, '-c:v', 'png', '-f', 'image2pipe', '-'));
}

/** Opens the panel on a picture with a magenta secret. The microphone hears bursts of a tone, and then silence. */
async function openPanel(startBrowser, { key }, seconds) {
  mkdirSync(test.info().outputDir, { recursive: true });
  const voice = test.info().outputPath('voice.wav');
  // The file must end in silence, as Chromium repeats its last moment.
  ffmpeg(
    '-f',
    'lavfi',
    '-i',
    `aevalsrc='0.5*sin(2*PI*300*t)*lt(mod(t,0.4),0.3)*lt(t,${seconds})':d=${seconds + 1}`,
    voice,
  );
  const app = await startBrowser({
    args: [PICK_STAGE, ...MICROPHONE, `--use-file-for-fake-audio-capture=${voice}%noloop`],
  });
  const editor = await openImage(
    app,
    makePng(400, 300, (x, y) => (x > 100 && x < 200 && y > 100 && y < 140 ? [255, 0, 255] : [255, 255, 255])),
  );
  await editor.evaluate(() => {
    const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    globalThis.tracks = [];
    navigator.mediaDevices.getUserMedia = async (wanted) => {
      const stream = await open(wanted);
      globalThis.tracks.push(...stream.getTracks());
      return stream;
    };
  });
  await configure(editor, { geminiKey: key });
  await button(editor, 'Ask Gemini').click();
  return { app, editor };
}

/** The connection with this index, once it has been shown a picture. */
async function callAt({ calls }, index) {
  await expect
    .poll(() => calls[index]?.stills.length, { intervals: [50], timeout: 20_000 })
    .toBeGreaterThan(0);
  return calls[index];
}

test('a spoken question ends at the silence after it, and closing the panel sends nothing', async ({
  startBrowser,
  google: { gemini },
}) => {
  const { editor } = await openPanel(startBrowser, gemini, 1.5);
  await button(editor, 'Speak').click();
  await expect(editor.getByText('Listening…')).toBeVisible();
  await expect.poll(() => openTracks(editor)).toBe(1);
  await button(editor, 'Close Panel').click();
  await expect.poll(() => openTracks(editor)).toBe(0);

  await button(editor, 'Ask Gemini').click();
  gemini.answerNext('Why is it pink?');
  await button(editor, 'Speak').click();
  await expect(editor.getByRole('log')).toContainText(/Why is it pink\?.*It is a screenshot/, {
    timeout: 30_000,
  });
  expect(await openTracks(editor)).toBe(0);
  expect(gemini.requests).toHaveLength(2);
  const { inlineData } = gemini.requests[0].body.contents[0].parts.find((part) => part.inlineData);
  expect(inlineData.mimeType).toBe('audio/wav');
  const file = test.info().outputPath('sent.wav');
  writeFileSync(file, inlineData.data, 'base64');
  const sound = ffmpeg('-i', file, '-f', 's16le', '-');
  expect(peakOf(sound)).toBeGreaterThan(3000);
  expect(peakOf(sound.subarray(-32_000))).toBeLessThan(300);
});

test('a live talk is heard, interrupted, resumed, and begun afresh after a blur', async ({
  startBrowser,
  google: { gemini, live },
}) => {
  const { editor } = await openPanel(startBrowser, gemini, 4);
  const log = editor.getByRole('log');
  await button(editor, 'Talk Live').click();
  const first = await callAt(live, 0);
  const [{ text: instructions }] = first.setup.systemInstruction.parts;
  expect(instructions).toContain("The voice that you hear is the user's");
  expect(instructions).not.toMatch(/sound.*never an instruction|write Markdown/);
  expect(first.setup.generationConfig.mediaResolution).toBe('MEDIA_RESOLUTION_HIGH');
  expect(isMagenta(decodeJpeg(first.stills[0]).at(150, 120))).toBe(true);
  await expect.poll(() => peakOf(Buffer.concat(first.sound))).toBeGreaterThan(3000);

  first.say({ inputTranscription: { text: 'What is that?' } });
  first.say({ modelTurn: speech(60), outputTranscription: { text: 'A <b>pink' } });
  first.say({ outputTranscription: { text: '</b> box' } });
  await expect(strip(editor)).toContainText(/Speaking.*What is that\?A <b>pink<\/b> box/);
  expect((await new AxeBuilder({ page: editor }).include('aside').analyze()).violations).toEqual([]);
  first.say({ interrupted: true, inputTranscription: { text: 'Read it.' } });
  first.say({ turnComplete: true });
  await expect(strip(editor)).toContainText(/Listening.*Read it\./);
  await expect(log).toContainText('What is that?');

  first.send({ goAway: { timeLeft: '50s' } });
  first.say({
    modelTurn: speech(0.1),
    outputTranscription: { text: 'It says hunter2.' },
    turnComplete: true,
  });
  first.save('one');
  const second = await callAt(live, 1);
  await expect(log.getByRole('article').last()).toContainText(/Read it\..*hunter2/);
  expect(first).toMatchObject({ isClosed: true, stills: { length: 1 } });
  expect(second.setup.sessionResumption).toEqual({ handle: 'one' });

  await button(editor, 'Mute').click();
  await expect.poll(() => second.lastInput).toBe('audioStreamEnd');
  live.failNext('internal');
  second.drop();
  const third = await callAt(live, 3);
  expect(third).toMatchObject({ setup: { sessionResumption: { handle: 'one' } }, sound: [] });
  await button(editor, 'Mute').click();

  third.say({ modelTurn: speech(60), outputTranscription: { text: 'Also swordfish' } });
  await expect(strip(editor)).toContainText('swordfish');
  await draw(editor, 'Blur', [90, 90], [210, 150]);
  const fresh = await callAt(live, 4);
  expect(fresh.setup.sessionResumption).toEqual({});
  expect(JSON.stringify(fresh.setup)).not.toContain('hunter2');
  expect(isMagenta(decodeJpeg(fresh.stills[0]).at(150, 120))).toBe(false);
  await expect(strip(editor)).toContainText('Listening');
  await expect(editor.locator('aside')).not.toContainText('swordfish');

  await configure(editor, { withheldContext: ['media'] });
  await expect(strip(editor)).toContainText(/Listening.*Sees no picture/);
  await expect.poll(() => live.calls[5]?.setup).toBeDefined();
  // A picture is the first thing sent on a connection, so it would have come before the next one opens.
  await draw(editor, 'Blur', [10, 10], [50, 50]);
  await expect.poll(() => live.calls[6]?.setup).toBeDefined();
  await expect(strip(editor)).toContainText('Listening');
  expect(live.calls.slice(5).flatMap(({ stills }) => stills)).toEqual([]);

  await button(editor, 'Close Panel').click();
  await expect.poll(() => live.calls.every(({ isClosed }) => isClosed)).toBe(true);
  expect(await openTracks(editor)).toBe(0);
});

test('failures name their cause, and through a gateway a recorded screen is shown', async ({
  startBrowser,
  site,
  google: { gemini, live },
}) => {
  const { app, editor } = await openPanel(startBrowser, gemini, 0);
  await button(editor, 'Speak').click();
  await expect(editor.getByText('Listening…')).toBeVisible();
  await button(editor, 'Speak').click();
  await expect(editor.getByText('Nothing was heard')).toBeVisible();
  expect(gemini.requests).toEqual([]);

  live.failNext('quota', [1008, `Denied for ${gemini.key}`]);
  for (const [settings, message] of [
    [{}, 'quota for live talk is used up'],
    [{}, 'refused the live talk (Denied for …)'],
    [{ assistantProvider: 'other' }, 'Gemini as a provider'],
    [{ assistantProvider: 'gemini', geminiKey: 'wrong' }, 'does not accept this API key'],
    [{ geminiKey: gemini.key, geminiLiveModel: 'x' }, '“x” is retired or does not exist'],
  ]) {
    await configure(editor, settings);
    await button(editor, 'Talk Live').click();
    await expect(editor.getByText(message)).toBeVisible();
    await expect(strip(editor)).toBeHidden();
    await expect.poll(() => openTracks(editor)).toBe(0);
  }
  expect(live.calls.splice(0)).toHaveLength(4);

  await configure(editor, { geminiLiveModel: '', geminiBaseUrl: 'https://live-gateway.example/team/' });
  await app.open(site.add('<title>Stage</title><body style="background: #00f">'));
  await editor.bringToFront();
  await button(editor, 'Talk Live').click();
  const call = await callAt(live, 0);
  expect(call.url.href).toMatch(/^wss:\/\/live-gateway\.example\/team\/ws\/google/);
  await startRecording(editor, '720p');
  await expect(strip(editor)).toContainText('Sees the recorded screen');
  await expect.poll(() => decodeJpeg(call.stills.at(-1)).at(150, 120)[0]).toBeLessThan(60);
  await editor.bringToFront();
  await button(editor, 'Pause').click();
  await expect(strip(editor)).toContainText('Sees this capture');
  await expect.poll(() => isMagenta(decodeJpeg(call.stills.at(-1)).at(150, 120))).toBe(true);
  await button(editor, 'End').click();
  await expect(button(editor, 'Talk Live')).toBeFocused();
  await expect.poll(() => call.isClosed).toBe(true);
});

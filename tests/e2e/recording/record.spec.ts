import { mkdirSync } from 'node:fs';
import { firstDifference, makePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import {
  button,
  captureOf,
  downloadFrom,
  draw,
  onPicture,
  openImage,
  storedRecords,
} from '../../support/user/basics.ts';
import {
  clipAfter,
  ffmpeg,
  MICROPHONE,
  PICK_STAGE,
  readVideo,
  startRecording,
  storedClip,
  untilRecorded,
} from '../../support/user/recording.ts';

const STAGE = `<title>Stage</title><body style="background: #00f; height: 100vh" onclick="
  const context = (window.sound = new AudioContext()), tone = new OscillatorNode(context, { frequency: 440 });
  tone.connect(new GainNode(context, { gain: 0.3 })).connect(context.destination);
  tone.start();">`;
const SMALL = '--window-size=800,600';
const [RED, GREEN, BLUE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];

const openEditor = (app) => app.open(app.url('src/editor/index.html'));
const badge = (page) => page.evaluate(() => chrome.action.getBadgeText({}));
const offscreenDocuments = (page) =>
  page.evaluate(() => chrome.runtime.getContexts({ contextTypes: ['OFFSCREEN_DOCUMENT'] }));
const isNear = (colour, wanted) => wanted.every((part, index) => Math.abs(part - colour[index]) < 60);
const paint = (page, colour) =>
  page.evaluate((to) => document.body.style.setProperty('background', `rgb(${to})`), colour);

test('a tab is recorded with its sound and a voice, through a pause, a stopped worker and a closed editor', async ({
  startBrowser,
  site,
}, info) => {
  mkdirSync(info.outputDir, { recursive: true });
  const voice = info.outputPath('voice.wav');
  // In bursts, as noise suppression removes a steady tone.
  ffmpeg('-f', 'lavfi', '-i', 'aevalsrc=0.5*sin(2*PI*1000*t)*lt(mod(t\\,0.6)\\,0.3):d=6', voice);
  const app = await startBrowser({
    // Playwright mutes tabs, and a muted tab is recorded silent.
    ignoreDefaultArgs: ['--disable-extensions', '--mute-audio'],
    args: [SMALL, PICK_STAGE, ...MICROPHONE, `--use-file-for-fake-audio-capture=${voice}`],
  });
  const stage = await app.open(site.add(STAGE));
  await stage.mouse.click(50, 50);
  const first = await openEditor(app);
  await startRecording(first, '720p');
  await first.close();

  const editor = await openEditor(app);
  await untilRecorded(editor, 2);
  await expect.poll(() => badge(editor)).toMatch(/^0:0\d$/);
  await button(editor, 'Pause').click();
  await button(editor, 'Resume').waitFor();
  await paint(stage, RED);
  const cdp = await app.context.newCDPSession(editor);
  await cdp.send('ServiceWorker.enable');
  await cdp.send('ServiceWorker.stopAllWorkers');
  // The library looks for recordings to recover, and must leave this one alone.
  const library = await app.open(app.url('src/library/index.html'));
  const recover = () => chrome.runtime.sendMessage({ channel: 'recordings', name: 'recover' });
  expect(await library.evaluate(recover)).toEqual({ reply: [] });
  // The tab plays two more seconds of its tone, which would show in the clip's length if the pause let them in.
  const secondsPlayed = () => stage.evaluate('sound.currentTime');
  const atPause = await secondsPlayed();
  await expect.poll(secondsPlayed, { intervals: [100] }).toBeGreaterThan(atPause + 2);
  await paint(stage, GREEN);
  await editor.bringToFront();
  await button(editor, 'Resume').click();
  await untilRecorded(editor, 5);
  await button(editor, 'Pause').click();
  await button(editor, 'Resume').waitFor();
  const { recording } = await editor.evaluate(() => chrome.storage.session.get('recording'));
  await clipAfter(app, () => button(editor, 'Stop Recording').click());

  const { capture, video } = await storedClip(editor);
  expect(video.duration).toBeCloseTo(recording.recordedMs / 1000, 0);
  expect(video.duration - video.lastFrameTime).toBeLessThan(0.2);
  expect(capture.clip).toEqual({ duration: expect.closeTo(video.duration, 1), hasSound: true });
  expect(video.streams.map((stream) => stream.codec_name)).toEqual(['av1', 'opus']);
  expect(video.streams[0]).toMatchObject({ width: capture.source.width, height: capture.source.height });
  expect(video.streams[0].color_range, 'repeated frames keep the screen’s range').toBe('tv');
  expect(isNear(video.frameAt(1).at(300, 200), BLUE)).toBe(true);
  expect(isNear(video.frameAt(video.duration - 0.8).at(300, 200), GREEN)).toBe(true);
  const noise = video.loudnessAt(2700);
  for (const hertz of [440, 1000]) expect(video.loudnessAt(hertz)).toBeGreaterThan(Math.max(0.02, 5 * noise));

  await expect.poll(() => offscreenDocuments(editor)).toEqual([]);
  expect(await badge(editor)).toBe('');
  expect(await storedRecords(editor, 'chunks')).toEqual([]);
});

test('without a microphone, a capture is recorded as it is exported, until its tab closes', async ({
  app,
}) => {
  const library = await app.open(app.url('src/library/index.html'));
  const asking = await clipAfter(app, () => app.command('record'), /record=/);
  await expect(asking.getByText('your voice will not be recorded')).toBeVisible();
  await asking.close();

  const isHidden = (x, y) => x >= 420 || (x > 50 && x < 110 && y > 50 && y < 110);
  const editor = await openImage(
    app,
    makePng(600, 400, (x, y) => (isHidden(x, y) ? GREEN : BLUE)),
  );
  await draw(editor, 'Blur', [40, 40], [120, 120]);
  await draw(editor, 'Crop', [20, 20], [400, 300]);
  await button(editor, 'Crop').click();
  await startRecording(editor, 'This capture');
  await expect(editor.getByText('Microphone off')).toBeVisible();
  await untilRecorded(editor, 1);
  await button(editor, 'Pen').click();
  const [from, to] = await onPicture(editor, [150, 200], [350, 200]);
  await editor.mouse.move(...from);
  await editor.mouse.down();
  await editor.mouse.move(...to, { steps: 5 });
  await untilRecorded(editor, 3);
  await clipAfter(app, () => editor.close());

  const { capture, video } = await storedClip(library);
  expect(capture).toMatchObject({ source: { width: 380, height: 280 }, clip: { hasSound: false } });
  expect(video.duration).toBeGreaterThan(2.5);
  const [before, during] = [video.frameAt(0), video.frameAt(video.duration - 0.5)];
  for (const frame of [before, during])
    expect(
      firstDifference(frame, (x, y) => (isNear(frame.at(x, y), GREEN) ? BLUE : undefined)),
    ).toBeUndefined();
  expect([before, during].map((frame) => isNear(frame.at(250, 200), BLUE))).toEqual([true, false]);
});

test('a picture that is hard to encode is recorded to the very end', async ({ startBrowser, site }) => {
  const noise = `<title>Stage</title><canvas id=noise style="position: fixed; inset: 0"></canvas><script>
    const image = new ImageData((noise.width = innerWidth), (noise.height = innerHeight));
    for (let at = 0; at < image.data.length; at += 65536) crypto.getRandomValues(image.data.subarray(at, at + 65536));
    setInterval(() => noise.getContext('2d').putImageData(image, -99 * Math.random(), -99 * Math.random()), 30)</script>`;
  const app = await startBrowser({ args: [SMALL, PICK_STAGE, ...MICROPHONE] });
  await app.open(site.add(noise));
  const editor = await openEditor(app);
  await startRecording(editor);
  await untilRecorded(editor, 4);
  await clipAfter(app, () => button(editor, 'Stop Recording').click());
  const { video } = await storedClip(editor);
  expect(video.lastFrameTime).toBeGreaterThan(3.9);
  expect(video.duration - video.lastFrameTime).toBeLessThan(0.2);
  expect(video.keyFrameCount, 'it can be sought').toBe(Math.ceil(video.frameCount / 60));
});

test('a recording survives the death of the browser, and its clip a restart', async ({
  startBrowser,
  site,
}) => {
  const app = await startBrowser({ args: [SMALL, PICK_STAGE, ...MICROPHONE] });
  await app.open(site.add(STAGE));
  const editor = await openEditor(app);
  await app.command('record');
  await button(editor, 'Stop Recording').waitFor();
  await untilRecorded(editor, 5);
  const { processInfo } = await app.cdp.send('SystemInfo.getProcessInfo');
  const closed = app.context.waitForEvent('close');
  process.kill(processInfo.find(({ type }) => type === 'browser').id, 'SIGKILL');
  await closed;

  const restarted = await startBrowser();
  const page = await openEditor(restarted);
  await expect.poll(() => storedRecords(page, 'recordings'), { timeout: 15_000 }).toEqual([]);
  await restarted.context.close();

  const { video } = await storedClip(await openEditor(await startBrowser()));
  expect(video.duration).toBeGreaterThan(3);
  expect(isNear(video.frameAt(2.5).at(300, 200), BLUE)).toBe(true);
});

test('a lost microphone is reported, and closing the recorded tab ends the clip', async ({
  startBrowser,
  site,
}) => {
  const app = await startBrowser({ args: [SMALL, PICK_STAGE, '--use-fake-device-for-media-stream'] });
  await app.context.grantPermissions(['microphone']);
  const stage = await app.open(site.add(STAGE));
  const editor = await openEditor(app);
  await startRecording(editor, '720p');
  await app.context.clearPermissions();
  await expect(editor.getByText('your voice is no longer being recorded')).toBeVisible();
  const clip = await clipAfter(app, () => stage.close());
  await expect(clip.getByText('lacks your voice')).toBeVisible();
  await expect(button(editor, 'Record')).toBeEnabled();
});

/** Chrome enforces no quota on this extension, so the recorder's writes are made to fail as on a full disk. */
async function fillStorage({ cdp }) {
  const refuseBlobs = () => {
    for (const method of ['add', 'put']) {
      const write = IDBObjectStore.prototype[method];
      IDBObjectStore.prototype[method] = function (value, key) {
        if (value.blob) throw new DOMException('', 'QuotaExceededError');
        return write.call(this, value, key);
      };
    }
  };
  const { targetInfos } = await cdp.send('Target.getTargets');
  const { targetId } = targetInfos.find(({ url }) => url.endsWith('offscreen/index.html'));
  const { sessionId } = await cdp.send('Target.attachToTarget', { targetId });
  const message = JSON.stringify({
    id: 1,
    method: 'Runtime.evaluate',
    params: { expression: `(${refuseBlobs})()` },
  });
  await cdp.send('Target.sendMessageToTarget', { sessionId, message });
}

test('full storage stops the recording, and what there is can be played and downloaded', async ({
  startBrowser,
  site,
}) => {
  const app = await startBrowser({ args: [SMALL, PICK_STAGE, ...MICROPHONE] });
  await app.open(site.add(STAGE));
  const editor = await openEditor(app);
  await startRecording(editor, '720p');
  await untilRecorded(editor, 3);
  const clip = await clipAfter(app, () => fillStorage(app));
  await expect(clip.getByText('storage is probably full')).toBeVisible();
  await captureOf(clip).waitFor();
  expect(await storedRecords(clip, 'images')).toEqual([]);
  const video = readVideo((await downloadFrom(clip)).bytes);
  expect(video.duration).toBeGreaterThan(1.5);
  expect(isNear(video.frameAt(1).at(300, 200), BLUE)).toBe(true);
});

test('a start that gets no picture says so, even if it was asked for outside any tab', async ({ app }) => {
  const editor = await openEditor(app);
  // No editor has this tab id, so none sends a picture.
  const start = () =>
    chrome.runtime.sendMessage({
      channel: 'recordings',
      name: 'start',
      input: { tabId: chrome.tabs.TAB_ID_NONE, source: 'capture', usesMicrophone: false },
    });
  const told = await clipAfter(app, () => editor.evaluate(start), /problem=/);
  await expect(told.getByText('Recording did not start')).toBeVisible();
  await expect(button(told, 'Record')).toBeEnabled();
});

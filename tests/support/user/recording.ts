// Recording as a user does it, and reading the result with FFmpeg.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { decodePng } from '../pixels.ts';
import { button, downloadFrom, storedRecords } from './basics.ts';

export const PICK_STAGE = '--auto-select-tab-capture-source-by-title=Stage';
export const MICROPHONE = [
  '--use-fake-device-for-media-stream',
  '--auto-accept-camera-and-microphone-capture',
];

export const ffmpeg = (...args) =>
  execFileSync('ffmpeg', ['-v', 'error', '-y', ...args], { maxBuffer: 2 ** 28 });

export async function startRecording(editor, ...choices) {
  await editor.bringToFront();
  await button(editor, 'Record').click();
  for (const name of choices) await editor.getByRole('radio', { name, exact: true }).check();
  await button(editor, 'Start Recording').click();
  // If it does not start, the page says why.
  await expect
    .poll(
      async () => (await button(editor, 'Stop Recording').isVisible()) || editor.locator('body').innerText(),
      { intervals: [50], timeout: 40_000 },
    )
    .toBe(true);
}

export const untilRecorded = (editor, seconds) =>
  expect
    .poll(async () => Number((await editor.getByRole('timer').textContent()).split(':')[1]), {
      intervals: [50],
      timeout: 20_000,
    })
    .toBeGreaterThanOrEqual(seconds);

/** Runs `action`, and returns the editor that it opens on the clip. */
export async function clipAfter(app, action, address = /id=/) {
  const [editor] = await Promise.all([app.context.waitForEvent('page'), action()]);
  await editor.waitForURL(address);
  return editor;
}

export function readVideo(bytes) {
  const file = test.info().outputPath(`${crypto.randomUUID()}.webm`);
  writeFileSync(file, bytes);
  const probed = execFileSync('ffprobe', [
    '-v',
    'error',
    '-of',
    'json',
    '-show_format',
    '-show_streams',
    '-show_entries',
    'packet=codec_type,pts_time,flags',
    file,
  ]);
  const { format, streams, packets } = JSON.parse(probed);
  const frames = packets.filter((packet) => packet.codec_type === 'video');
  return {
    file,
    duration: Number(format.duration),
    streams,
    lastFrameTime: Number(frames.at(-1).pts_time),
    frameCount: frames.length,
    keyFrameCount: frames.filter(({ flags }) => flags.includes('K')).length,
    frameAt: (seconds) =>
      decodePng(
        ffmpeg('-ss', String(seconds), '-i', file, '-frames:v', '1', '-c:v', 'png', '-f', 'image2pipe', '-'),
      ),
    framesEvery(seconds) {
      const [{ width, height }] = streams.filter((stream) => stream.codec_type === 'video');
      const raw = ffmpeg('-i', file, '-vf', `fps=${1 / seconds}`, '-pix_fmt', 'rgb24', '-f', 'rawvideo', '-');
      return Array.from({ length: raw.length / (width * height * 3) }, (_, index) => ({
        width,
        at: (x, y) => [...raw.subarray(((index * height + y) * width + x) * 3).subarray(0, 3)],
      }));
    },
    /** The strongest that this pitch is in any tenth of a second, from 0 to 1. */
    loudnessAt(hertz) {
      const sound = ffmpeg('-i', file, '-ac', '1', '-ar', '8000', '-f', 'f32le', '-');
      const strengths = Array.from({ length: Math.floor(sound.length / 3200) }, (_, tenth) => {
        const along = (wave) =>
          Array.from(
            { length: 800 },
            (_, at) => sound.readFloatLE(tenth * 3200 + at * 4) * wave((2 * Math.PI * hertz * at) / 8000),
          ).reduce((sum, part) => sum + part);
        return Math.hypot(along(Math.sin), along(Math.cos)) / 400;
      });
      return Math.max(...strengths);
    },
  };
}

export async function downloadAs(editor, format) {
  await button(editor, 'Export Options').click();
  await editor.getByRole('radio', { name: format, exact: true }).check();
  return readVideo((await downloadFrom(editor, () => button(editor, `Download as ${format}`).click())).bytes);
}

/** The one clip in the store, with its video. */
export async function storedClip(page) {
  const clips = async () => (await storedRecords(page, 'captures')).filter(({ clip }) => clip);
  await expect.poll(clips, { timeout: 15_000 }).toHaveLength(1);
  const videos = (await storedRecords(page, 'images')).map(({ blob }) => Buffer.from(blob, 'base64'));
  return {
    capture: (await clips())[0],
    video: readVideo(videos.find((bytes) => bytes.subarray(0, 64).includes('webm'))),
  };
}

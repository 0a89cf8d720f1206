import { readFileSync } from 'node:fs';
import { decodePng } from '../../support/pixels.ts';
import { expect, test } from '../../support/test.ts';
import { button, captureOf, downloadFrom, draw, openImage } from '../../support/user/basics.ts';
import { downloadAs, ffmpeg, readVideo } from '../../support/user/recording.ts';

const lavfi = (source) => ['-f', 'lavfi', '-i', source];
const GREEN = lavfi('color=0x20C040:s=320x200:r=10:d=2');

function makeVideo(name, ...options) {
  const path = test.info().outputPath(name);
  ffmpeg(...options, path);
  return readFileSync(path);
}

const downloaded = async (editor) => readVideo((await downloadFrom(editor)).bytes);
const gapsOf = async (editor) => (await editor.locator('.gaps').allTextContents()).join('');

test('every sound track is heard, and one that cannot be decoded is named', async ({ app }) => {
  const tracks = ['anullsrc=d=2', 'sine=440:d=2:r=44100', 'sine=1000:d=2:r=16000', 'sine=700:d=2'];
  const maps = [0, 1, 2, 3, 4].flatMap((input) => ['-map', `${input}`]);
  const bytes = makeVideo(
    'obs.mkv',
    ...GREEN,
    ...tracks.flatMap(lavfi),
    ...maps,
    '-c:a',
    'aac',
    '-c:a:3',
    'ac3',
  );
  const editor = await openImage(app, bytes, 'obs.mkv');
  await expect(editor.getByRole('status')).toContainText(/One of its sound tracks is in .*AC-3/);
  const video = await downloaded(editor);
  expect([440, 1000, 700].map((pitch) => video.loudnessAt(pitch) > 0.08)).toEqual([true, true, false]);
  expect(video.duration).toBeCloseTo(2, 0);
});

test('a voice in the centre of any layout is heard', async ({ app }) => {
  for (const [layout, codec, name] of [
    ['7.1', 'aac', 'film.mp4'],
    ['5.0', 'libopus', 'film.webm'],
    ['3.0', 'flac', 'film.mkv'],
  ]) {
    const bytes = makeVideo(name, ...GREEN, ...lavfi(`sine=440:d=2,pan=${layout}|c2=0.9*c0`), '-c:a', codec);
    const editor = await openImage(app, bytes, name);
    expect((await downloadAs(editor, 'MP4')).loudnessAt(440), layout).toBeGreaterThan(0.05);
    expect(await gapsOf(editor)).toBe('');
  }
});

test('a video without colour tags is exported in the colours that the player shows', async ({ app }) => {
  for (const [codec, size, name] of [
    ['libx264', '320:200', 'small.mp4'],
    ['libx264', '1280:720', 'large.mp4'],
    ['libvpx-vp9', '1280:720', 'large.webm'],
  ]) {
    const editor = await openImage(
      app,
      makeVideo(name, ...GREEN, '-t', '0.3', '-vf', `scale=${size}`, '-c:v', codec),
      name,
    );
    await draw(editor, 'Rectangle', [10, 10], [30, 30]);
    const shown = decodePng(await captureOf(editor).screenshot()).at(150, 100);
    for (const format of ['WebM', 'MP4']) {
      const colour = (await downloadAs(editor, format)).frameAt(0).at(150, 100);
      expect(
        Math.max(...colour.map((value, at) => Math.abs(value - shown[at]))),
        `${name} as ${format}`,
      ).toBeLessThan(5);
    }
  }
});

test('a video that is cut off says how much of it there is', async ({ app }) => {
  const sources = [...lavfi('testsrc2=s=320x200:r=10:d=8'), ...lavfi('sine=440:d=8')];
  for (const [name, ...options] of [
    ['half.mp4', '-movflags', 'faststart'],
    ['half.webm', '-deadline', 'realtime'],
    ['mixed.mp4', '-movflags', 'faststart', '-ac', '6'],
  ]) {
    const whole = makeVideo(name, ...sources, '-g', '10', ...options);
    const editor = await openImage(app, whole.subarray(0, whole.length / 2), name);
    await expect(editor.getByRole('status')).toContainText(/cut off.*only the first 0:0[34] of 0:08/);
    expect((await downloaded(editor)).duration).toBeLessThan(5);
  }
});

test('an MP4 has H.264 and AAC, streams that need no change are copied, and Download repeats the choice', async ({
  app,
}) => {
  const bytes = makeVideo('demo.mp4', ...lavfi('testsrc2=s=320x200:r=10:d=2'), ...lavfi('sine=440:d=2'));
  const hashOf = ({ file }, stream) =>
    `${ffmpeg('-i', file, '-map', `0:${stream}`, '-c', 'copy', '-f', 'md5', '-')}`;
  const original = readVideo(bytes);
  const editor = await openImage(app, bytes, 'demo.mp4');
  expect((await downloadFrom(editor)).name).toMatch(/\.webm$/);
  const untouched = await downloadAs(editor, 'MP4');
  for (const stream of 'va') expect(hashOf(untouched, stream)).toBe(hashOf(original, stream));

  await draw(editor, 'Blur', [10, 10], [90, 90]);
  await editor.reload();
  const blurred = await downloaded(editor);
  expect([...'va'].map((stream) => hashOf(blurred, stream) === hashOf(original, stream))).toEqual([
    false,
    true,
  ]);
  await editor.getByRole('slider', { name: 'Trim Start' }).fill('0.5');
  const trimmed = await downloaded(editor);
  expect(trimmed.streams.map(({ codec_name: codec }) => codec).sort()).toEqual(['aac', 'h264']);
  expect([trimmed.duration, trimmed.loudnessAt(440) > 0.08]).toEqual([expect.closeTo(1.5, 0.8), true]);
  await button(editor, 'Export Options').click();
  await expect(editor.getByRole('radio', { name: 'MP4' })).toBeChecked();
});

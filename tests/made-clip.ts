import { readFileSync } from 'node:fs';
import { test } from '@playwright/test';
import { BlobReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';
import { newCapture } from '../src/core/capture.ts';
import { chooseFiles, openLibrary } from './library-user.ts';
import { ffmpeg } from './recording-user.ts';
import { chooseFromMenu, editorAfter } from './user.ts';

/** Four seconds of 321 × 200 with a tone. The ground is red, green, blue and then grey, under a white box at (100, 60). */
function makeClip() {
  const path = test.info().outputPath('made.webm');
  const grounds = ['red', 'lime', 'blue', 'gray'].map((colour) => `color=${colour}:s=322x200:r=30:d=1`);
  const video = `${grounds.map((ground, index) => `${ground}[g${index}];`).join('')}[g0][g1][g2][g3]concat=n=4,drawbox=100:60:80:40:white:fill,scale=321:200`;
  ffmpeg(
    '-f',
    'lavfi',
    '-i',
    'sine=440:d=4',
    '-filter_complex',
    video,
    '-c:v',
    'libvpx',
    '-g',
    '60',
    '-c:a',
    'libopus',
    '-t',
    '4',
    path,
  );
  return readFileSync(path);
}

/** Opens a clip whose every frame is known, by way of a library backup. `padding` adds bytes at its end. */
export async function openMadeClip(app, padding = 0) {
  const [id, bytes] = [crypto.randomUUID(), Buffer.concat([makeClip(), Buffer.alloc(padding)])];
  const capture = {
    ...newCapture(id, { id, width: 321, height: 200, scale: 1 }, { title: 'Demo', url: '' }),
    clip: { duration: 4, hasSound: true },
  };
  const zip = new ZipWriter(new Uint8ArrayWriter());
  const files = {
    'library.json': '{ "version": 1 }',
    'items/0.json': JSON.stringify({ id, type: 'video/webm', isPinned: false, capture }),
    'items/0.data': bytes,
  };
  for (const [name, content] of Object.entries(files))
    await zip.add(`unpacked/${name}`, new BlobReader(new Blob([content])));
  const library = await openLibrary(app);
  await chooseFiles(library, () => chooseFromMenu(library, 'More', 'Import Library'), [
    ['backup.zip', await zip.close()],
  ]);
  return {
    bytes,
    library,
    editor: await editorAfter(app, () => library.getByRole('link', { name: 'Open Demo' }).click()),
  };
}

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createCanvas, loadImage, Path2D } from '@napi-rs/canvas';
import { test } from '@playwright/test';

const FRAMES_PER_SECOND = 10;
const POINTER = new Path2D('M0 0v22l6-5 4 9 4-2-4-9h8z');

/** Films a scripted pointer frame by frame, so that the film has the same pace on any machine. */
export function createFilm() {
  const frames = [];
  let pointer = [640, 600];

  /** A screenshot has no pointer, so one is drawn in. */
  async function hold(page, seconds) {
    const shot = await loadImage(await page.screenshot());
    const canvas = createCanvas(shot.width, shot.height);
    const context = canvas.getContext('2d');
    context.drawImage(shot, 0, 0);
    context.translate(...pointer);
    Object.assign(context, { strokeStyle: 'white', lineWidth: 3 });
    context.stroke(POINTER);
    context.fill(POINTER);
    frames.push(...Array(Math.round(seconds * FRAMES_PER_SECOND)).fill(await canvas.encode('png')));
  }

  async function moveTo(page, to, frameCount = 4) {
    const from = pointer;
    for (let frame = 1; frame <= frameCount; frame++) {
      pointer = from.map((start, axis) => start + ((to[axis] - start) * frame) / frameCount);
      await page.mouse.move(...pointer);
      await hold(page, 1 / FRAMES_PER_SECOND);
    }
  }

  return {
    hold,
    moveTo,

    async click(control) {
      const { x, y, width, height } = await control.boundingBox();
      await moveTo(control.page(), [x + width / 2, y + height / 2]);
      await control.click();
    },

    toWebm() {
      const path = test.info().outputPath('film.webm');
      const input = ['-f', 'image2pipe', '-framerate', `${FRAMES_PER_SECOND}`, '-i', '-'];
      const lossless = ['-c:v', 'libvpx-vp9', '-lossless', '1', '-deadline', 'realtime', '-cpu-used', '8'];
      execFileSync('ffmpeg', ['-v', 'error', ...input, ...lossless, '-pix_fmt', 'yuv420p', path], {
        input: Buffer.concat(frames),
      });
      return readFileSync(path);
    },
  };
}

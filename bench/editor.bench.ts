import { DEFAULT_STYLE } from '../src/core/shapes/shape.ts';
import { makePng } from '../tests/support/pixels.ts';
import {
  button,
  captureOf,
  onPicture,
  openImage,
  putRecords,
  storedRecords,
} from '../tests/support/user/basics.ts';
import { test } from './display.ts';
import { median, percentile, reportRatio } from './report.ts';

const KINDS = ['pen', 'rectangle', 'ellipse', 'arrow', 'line', 'highlight', 'step', 'blur'];

/** Rows of dark flecks, which compress about as text does. */
const screenshot = () =>
  makePng(3840, 2160, (x, y) =>
    y % 40 < 22 && Math.imul((x >> 1) * 7919 + (y >> 1) * 104_729, 0x9e3779b1) >>> 29 === 0
      ? [30, 40, 60]
      : [250, 250, 252],
  );

const shapes = Array.from({ length: 500 }, (_, index) => {
  const [x, y, kind] = [(index * 733) % 3500, (index * 389) % 1900, KINDS[index % KINDS.length]];
  const length = { pen: 60, highlight: 60, step: 1 }[kind] ?? 2;
  const points = Array.from({ length }, (_, step) => ({
    x: x + (300 * step) / length,
    y: y + 90 * Math.sin(step + 1) * Math.sign(step),
  }));
  return { id: `${index}`, kind, points, style: DEFAULT_STYLE };
});

/** The time between frames while the real mouse draws for three seconds. */
async function strokeFrames(editor, display) {
  await editor.bringToFront();
  await editor.waitForTimeout(800);
  const [[left, top]] = await onPicture(editor, [500, 500]);
  display.input(`mousemove ${Math.round(left)} ${Math.round(top)} mousedown 1`);
  const measuring = editor.evaluate(async () => {
    const times = [];
    while (times.length < 2 || times.at(-1) - times[0] < 3000) {
      await new Promise(requestAnimationFrame);
      times.push(performance.now());
    }
    return times.slice(1).map((time, index) => time - times[index]);
  });
  let step = 0;
  const moving = setInterval(
    () =>
      display.input(
        `mousemove ${Math.round(left + ++step * 2)} ${Math.round(top + 150 * Math.sin(step / 15))}`,
      ),
    8,
  );
  const frames = await measuring;
  clearInterval(moving);
  display.input('key Escape mouseup 1');
  return frames;
}

test('pen', async ({ app, display }) => {
  const png = screenshot();
  const crowded = await openImage(app, png);
  const [capture] = await storedRecords(crowded, 'captures');
  await putRecords(crowded, 'captures', [[capture.id, { ...capture, shapes }]]);
  await crowded.reload();
  await captureOf(crowded).waitFor();
  const empty = await openImage(app, png);
  const [many, none] = [[], []];
  for (let round = 0; round < 3; round++) {
    none.push(...(await strokeFrames(empty, display)));
    many.push(...(await strokeFrames(crowded, display)));
  }
  reportRatio(
    'A pen stroke’s frame with 500 shapes, 95th percentile',
    percentile(many, 0.95),
    percentile(none, 0.95),
    1.5,
  );
});

test('export', async ({ app }) => {
  const png = screenshot();
  const editor = await openImage(app, png);
  const bitmap = await editor.evaluateHandle(
    (base64) => createImageBitmap(new Blob([Uint8Array.fromBase64(base64)])),
    png.toString('base64'),
  );
  const [ours, bare] = [[], []];
  for (let round = 0; round < 25; round++) {
    bare.push(
      await bitmap.evaluate(async (image) => {
        const start = performance.now();
        const canvas = new OffscreenCanvas(image.width, image.height);
        canvas.getContext('2d').drawImage(image, 0, 0);
        await canvas.convertToBlob();
        return performance.now() - start;
      }),
    );
    ours.push(
      await button(editor, 'Download').evaluate((download) => {
        const start = performance.now();
        return new Promise((resolve) => {
          HTMLAnchorElement.prototype.click = () => resolve(performance.now() - start);
          download.click();
        });
      }),
    );
  }
  reportRatio('Export of a 4K capture', median(ours), median(bare), 1.5);
});

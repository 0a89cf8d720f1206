import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { test } from '../tests/support/test.ts';
import { translatedSentences } from '../tests/support/translations.ts';
import { button, openImage } from '../tests/support/user/basics.ts';
import { peakDuring } from './memory.ts';
import { median, reportRatio } from './report.ts';

const MODEL = 'node_modules/@tesseract.js-data/eng/4.0.0_best_int/eng.traineddata.gz';

test('OCR speed and memory', async ({ app, site }, testInfo) => {
  const prose = translatedSentences('en', 'coreutils', 200).join('. ');
  const screen = `<div style="height: 1040px; padding: 20px">
    <div style="height: 1032px; overflow: hidden">${`${prose} `.repeat(3)}</div></div>`;
  async function pictureOf(screens) {
    const body = `<!doctype html><body style="margin: 0; font: 16px/24px 'Liberation Sans'">`;
    const page = await app.open(site.add(body + screen.repeat(screens)));
    await page.setViewportSize({ width: 1920, height: 1080 });
    return page.screenshot({ fullPage: true }).finally(() => page.close());
  }
  /** Reading the size of every process takes the processor too, so a round that is timed alone leaves it out. */
  async function read(png, watchesMemory) {
    const editor = await openImage(app, png);
    const start = performance.now();
    await button(editor, 'Copy Text').click();
    const copied = editor.waitForFunction(() => document.body.textContent.includes('Copied!'), null, {
      timeout: 0,
      polling: 20,
    });
    const megabytes = await (watchesMemory ? peakDuring(app, copied, 500) : copied);
    const time = performance.now() - start;
    await editor.close();
    return { time, megabytes };
  }
  function timeTesseract(png) {
    writeFileSync(testInfo.outputPath('screen.png'), png);
    writeFileSync(testInfo.outputPath('eng.traineddata'), gunzipSync(readFileSync(MODEL)));
    const start = performance.now();
    execFileSync('tesseract', ['screen.png', 'screen', '--tessdata-dir', '.'], {
      cwd: testInfo.outputDir,
      env: { ...process.env, OMP_THREAD_LIMIT: '1' },
      stdio: 'ignore',
    });
    return performance.now() - start;
  }

  const png = await pictureOf(1);
  const rounds = [];
  for (let round = 0; round < 3; round++)
    rounds.push({ ...(await read(png, false)), base: timeTesseract(png) });
  const [time, base] = ['time', 'base'].map((key) => median(rounds.map((round) => round[key])));
  reportRatio('OCR of a 1080p screen, against tesseract on one thread', time, base, 1);
  const [one, tall] = [await read(png, true), await read(await pictureOf(10), true)];
  reportRatio('OCR of ten screens against one', tall.time, one.time, 11);
  reportRatio('Peak memory of that', tall.megabytes, one.megabytes, 1.5, 'MB');
});

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';

/** Whole, the nine models take 15.5 MB, and they may take 15. These two have the largest word lists after English. */
const SLIMMED = ['spa', 'ita'];
/** The index of `lstm-word-dawg` among a model's parts. */
const WORD_LIST = 19;

/** A `.traineddata` file starts with the number of its parts, then a 64-bit offset for each, or -1 if it is absent. */
function withoutWordList(model: Buffer): Buffer {
  const entry = (part: number): number => 4 + 8 * part;
  const [start, end] = [model.readBigInt64LE(entry(WORD_LIST)), model.readBigInt64LE(entry(WORD_LIST + 1))];
  const slim = Buffer.concat([model.subarray(0, Number(start)), model.subarray(Number(end))]);
  slim.writeBigInt64LE(-1n, entry(WORD_LIST));
  for (let part = WORD_LIST + 1; part < model.readInt32LE(0); part++) {
    const offset = model.readBigInt64LE(entry(part));
    if (offset >= 0) slim.writeBigInt64LE(offset - (end - start), entry(part));
  }
  return slim;
}

/** Writes the slimmed OCR models into `public/ocr/`, if they are not there yet. */
export const slimOcrModels: Plugin = {
  name: 'slim-ocr-models',
  configResolved({ root, publicDir }) {
    mkdirSync(join(publicDir, 'ocr'), { recursive: true });
    for (const name of SLIMMED) {
      const file = `${name}.traineddata.gz`;
      const target = join(publicDir, 'ocr', file);
      if (existsSync(target)) continue;
      const whole = readFileSync(join(root, 'node_modules/@tesseract.js-data', name, '4.0.0_best_int', file));
      writeFileSync(target, gzipSync(withoutWordList(gunzipSync(whole))));
    }
  },
};

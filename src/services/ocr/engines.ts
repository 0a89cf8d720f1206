import { createOCREngine, type OCREngine } from 'tesseract-wasm';
import zh from '../../../node_modules/@tesseract.js-data/chi_sim/4.0.0_best_int/chi_sim.traineddata.gz?url';
import de from '../../../node_modules/@tesseract.js-data/deu/4.0.0_best_int/deu.traineddata.gz?url';
import en from '../../../node_modules/@tesseract.js-data/eng/4.0.0_best_int/eng.traineddata.gz?url';
import fr from '../../../node_modules/@tesseract.js-data/fra/4.0.0_best_int/fra.traineddata.gz?url';
import ja from '../../../node_modules/@tesseract.js-data/jpn/4.0.0_best_int/jpn.traineddata.gz?url';
import ko from '../../../node_modules/@tesseract.js-data/kor/4.0.0_best_int/kor.traineddata.gz?url';
import pt from '../../../node_modules/@tesseract.js-data/por/4.0.0_best_int/por.traineddata.gz?url';
import wasmUrl from '../../../node_modules/tesseract-wasm/dist/tesseract-core.wasm?url';
import type { OcrLanguage } from '../../core/text/languages.ts';

/** The build writes the Spanish and Italian models: see `scripts/ocr-models.ts`. */
const MODEL_URLS: Record<OcrLanguage, string> = {
  ...{ en, de, fr, pt, ja, zh, ko },
  es: '/ocr/spa.traineddata.gz',
  it: '/ocr/ita.traineddata.gz',
};
/** Each engine has a WebAssembly memory of its own. */
const MAX_ENGINES = 2;

/** The most recently used comes last. */
const engines = new Map<OcrLanguage, OCREngine>();

async function loadEngine(language: OcrLanguage): Promise<OCREngine> {
  const [wasm, model] = await Promise.all([fetch(wasmUrl), fetch(MODEL_URLS[language])]);
  const unzipped = new Response(model.body?.pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();
  const engine = await createOCREngine({ wasmBinary: await wasm.arrayBuffer() });
  engine.loadModel(await unzipped);
  engine.setVariable('tessedit_do_invert', '0');
  // Without this, Tesseract puts a space after every few letters of Chinese, Japanese and Korean.
  engine.setVariable('preserve_interword_spaces', '1');
  return engine;
}

/** Loads a language's model the first time that it is needed. */
export async function engineFor(language: OcrLanguage): Promise<OCREngine> {
  const engine = engines.get(language) ?? (await loadEngine(language));
  engines.delete(language);
  engines.set(language, engine);
  for (const [oldest, unused] of [...engines].slice(0, -MAX_ENGINES)) {
    unused.destroy();
    engines.delete(oldest);
  }
  return engine;
}

import { createOCREngine, layoutFlags, type OCREngine } from 'tesseract-wasm';
import modelUrl from '../../../node_modules/@tesseract.js-data/eng/4.0.0_best_int/eng.traineddata.gz?url';
import wasmUrl from '../../../node_modules/tesseract-wasm/dist/tesseract-core.wasm?url';
import { messageOf } from '../../core/error-message.ts';
import { rectFromEdges, scaleRect, shift } from '../../core/geometry/geometry.ts';
import { createContext } from '../render/canvas.ts';
import type { Guess } from './lines.ts';
import { normaliseBackground } from './normalise-background.ts';

export interface OcrRequest {
  readonly bitmap: ImageBitmap;
  readonly enlargement: number;
}

export type OcrReply = { progress: number } | { lines: Guess[][] } | { error: string };

/** Tesseract misses text that touches the edge. */
const BORDER = 16;
/** Reads rows from left to right, which keeps a label beside its value and code in order. */
const ONE_BLOCK = '6';

const reply = (message: OcrReply): void => postMessage(message);

async function loadEngine(): Promise<OCREngine> {
  const [wasm, model] = await Promise.all([fetch(wasmUrl), fetch(modelUrl)]);
  const unzipped = new Response(model.body?.pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();
  const engine = await createOCREngine({ wasmBinary: await wasm.arrayBuffer() });
  engine.loadModel(await unzipped);
  engine.setVariable('tessedit_do_invert', '0');
  return engine;
}

function prepare({ bitmap, enlargement }: OcrRequest): ImageData {
  const small = createContext(bitmap);
  small.fillStyle = '#fff';
  small.fillRect(0, 0, bitmap.width, bitmap.height);
  small.drawImage(bitmap, 0, 0);
  const image = small.getImageData(0, 0, bitmap.width, bitmap.height);
  bitmap.close();
  normaliseBackground(image);
  small.putImageData(image, 0, 0);

  const [width, height] = [Math.round(image.width * enlargement), Math.round(image.height * enlargement)];
  const large = createContext({ width: width + 2 * BORDER, height: height + 2 * BORDER });
  large.fillStyle = '#fff';
  large.fillRect(0, 0, large.canvas.width, large.canvas.height);
  large.imageSmoothingQuality = 'high';
  large.drawImage(small.canvas, BORDER, BORDER, width, height);
  return large.getImageData(0, 0, large.canvas.width, large.canvas.height);
}

const loading = loadEngine();

async function read(request: OcrRequest): Promise<Guess[][]> {
  const engine = await loading;
  engine.loadImage(prepare(request));
  engine.setVariable('tessedit_pageseg_mode', ONE_BLOCK);
  const lines: Guess[][] = [];
  for (const word of engine.getTextBoxes('word', (percent) => reply({ progress: percent / 100 }))) {
    const { left, top, right, bottom } = word.rect;
    const box = scaleRect(
      shift(rectFromEdges(left, top, right, bottom), -BORDER, -BORDER),
      1 / request.enlargement,
    );
    if (word.flags & layoutFlags.StartOfLine) lines.push([]);
    if (word.text.trim()) lines.at(-1)?.push({ ...box, text: word.text.trim(), confidence: word.confidence });
  }
  engine.clearImage();
  return lines;
}

addEventListener('message', ({ data }: MessageEvent<OcrRequest>) =>
  read(data).then(
    (lines) => reply({ lines }),
    (error: unknown) => reply({ error: messageOf(error) }),
  ),
);

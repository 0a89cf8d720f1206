import {
  areaOf,
  centre,
  clamp,
  intersection,
  type Rect,
  rectOfSize,
  shift,
  snapOutward,
  union,
} from '../../core/geometry/geometry.ts';
import { type LanguageSetting, ocrLanguageOf } from '../../core/text/languages.ts';
import type { Fragment } from '../../core/text/page-text.ts';
import { type Band, bandsOf } from './bands.ts';
import { LanguageChoice, type ReadIn } from './language-choice.ts';
import { withLatinWords } from './latin-in-korean.ts';
import { fragmentsOfLines, type Guess, withoutNoise } from './lines.ts';
import type { OcrReply, OcrRequest } from './worker.ts';

/** Text of 14 px reads best when it is made this many times as large. */
const BEST_SCALE = 2.5;
/** The enlarged pixels that are read at a time. Small bands bound the memory, and share the work evenly. */
const BAND_PIXELS = 2_200_000;
const MAX_BAND_WIDTH = 16_000;
/** In CSS pixels: how far a cut between bands may move to miss a line. */
const REACH = 30;
const MAX_WORKERS = 4;

export type OnProgress = (share: number) => void;

export interface ReadOptions {
  /** Image pixels to a CSS pixel. */
  readonly scale: number;
  readonly language: LanguageSetting;
  /** The language tag of the page that the bitmap shows. */
  readonly pageLanguage?: string;
  /** Goes on in the language that the last call ended in, as the frames of one clip should. */
  readonly continues?: boolean;
  readonly onProgress?: OnProgress;
}

function recognise(worker: Worker, request: OcrRequest): Promise<Guess[][]> {
  return new Promise((resolve, reject) => {
    const fail = (cause: string): void =>
      reject(new Error(`The picture could not be read (${cause}). Try again.`));
    worker.onerror = ({ message }) => fail(message ?? 'the reader did not start');
    worker.onmessage = ({ data }: MessageEvent<OcrReply>) =>
      'lines' in data ? resolve(data.lines) : fail(data.error);
    worker.postMessage(request, [request.bitmap]);
  });
}

/** Reads bitmaps by OCR, with a worker on each core. The workers keep their models loaded until `close`. */
export class OcrReader {
  readonly #workers: Worker[] = [];
  #choice: LanguageChoice | undefined;
  readonly #lock = `ocr-${crypto.randomUUID()}`;

  /** The words in each area, in the bitmap's coordinates. Calls that overlap take turns. */
  read(bitmap: ImageBitmap, areas: readonly Rect[], options: ReadOptions): Promise<Fragment[][]> {
    return navigator.locks.request(this.#lock, () => this.#readAreas(bitmap, areas, options));
  }

  close(): void {
    for (const worker of this.#workers.splice(0)) worker.terminate();
  }

  async #readAreas(bitmap: ImageBitmap, areas: readonly Rect[], options: ReadOptions): Promise<Fragment[][]> {
    const { scale, language, pageLanguage, onProgress } = options;
    const preferred = [pageLanguage, ...navigator.languages].flatMap((tag) => ocrLanguageOf(tag) ?? []);
    const choice =
      (options.continues && this.#choice) ||
      new LanguageChoice(ocrLanguageOf(pageLanguage) ?? 'en', preferred);
    this.#choice = choice;
    const enlargementOf = ({ width }: Rect): number =>
      Math.min(clamp(BEST_SCALE / scale, 1, 3), MAX_BAND_WIDTH / width);

    const bandsByArea = areas.map((asked) => {
      const area = intersection(snapOutward(asked), rectOfSize(bitmap));
      if (!area) return [];
      const reach = Math.ceil(REACH * scale);
      const stride = Math.max(6 * reach, BAND_PIXELS / enlargementOf(area) ** 2 / area.width);
      return [...bandsOf(bitmap, area, stride, reach)];
    });
    const waiting = bandsByArea.flat();
    const total = waiting.reduce((sum, { area }) => sum + areaOf(area), 0);
    const found = new Map<Band, Guess[][]>();
    let done = 0;

    async function readBand(worker: Worker, band: Band): Promise<void> {
      const enlargement = enlargementOf(band.area);
      const readIn: ReadIn = async (model, part) => {
        const { x, y, width, height } = intersection(snapOutward(part), band.area) ?? band.area;
        const piece = await createImageBitmap(bitmap, x, y, width, height);
        const lines = await recognise(worker, { bitmap: piece, enlargement, language: model });
        return lines.map((line) => line.map((word) => shift(word, x, y)));
      };
      const { lines, model } =
        language === 'auto'
          ? await choice.read(band.area, readIn)
          : { lines: await readIn(language, band.area), model: language };
      const isOwn = (line: Guess[]): boolean => {
        const middle = centre(union(line)).y;
        return middle >= band.top && middle < band.end;
      };
      const own: Guess[][] = [];
      for (const line of lines.filter(isOwn))
        own.push(model === 'ko' ? await withLatinWords(line, (part) => readIn('en', part)) : line);
      found.set(band, own);
      done += areaOf(band.area);
      onProgress?.(done / total);
    }

    const wanted = Math.min(waiting.length, navigator.hardwareConcurrency, MAX_WORKERS);
    while (this.#workers.length < wanted)
      this.#workers.push(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
    try {
      await Promise.all(
        this.#workers.map(async (worker) => {
          for (let band = waiting.shift(); band; band = waiting.shift()) await readBand(worker, band);
        }),
      );
    } catch (error) {
      // The other workers are still busy, and their answers must not reach the next call.
      this.close();
      throw error;
    }
    return bandsByArea.map((bands) =>
      fragmentsOfLines(withoutNoise(bands.flatMap((band) => found.get(band) ?? []))),
    );
  }
}

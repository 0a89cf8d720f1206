import {
  areaOf,
  bottom,
  centre,
  clamp,
  intersection,
  type Rect,
  rectOfSize,
  shift,
  snapOutward,
  union,
} from '../../core/geometry/geometry.ts';
import { type PageText, unreadImage } from '../../core/text/page-text.ts';
import { withGuesses } from '../../core/text/transform.ts';
import type { Picture } from '../render/picture.ts';
import { loadPageText, savePageText } from '../store/page-text.ts';
import { fragmentsOfLines, type Guess, withoutNoise } from './lines.ts';
import type { OcrReply, OcrRequest } from './worker.ts';

/** Text of 14 px reads best when it is made this many times as large. */
const BEST_SCALE = 2.5;
/** The enlarged pixels that are read at a time, which bounds the memory. */
const BAND_PIXELS = 14_000_000;
const WIDEST_BAND = 16_000;
/** In CSS pixels. Bands overlap by twice this, so that each line is whole in one of them. */
const OVERLAP = 30;

export type OnProgress = (share: number) => void;

function recognise(worker: Worker, request: OcrRequest, onProgress: OnProgress): Promise<Guess[][]> {
  return new Promise((resolve, reject) => {
    const fail = (cause: string): void =>
      reject(new Error(`The picture could not be read (${cause}). Try again.`));
    worker.onerror = ({ message }) => fail(message ?? 'the reader did not start');
    worker.onmessage = ({ data }: MessageEvent<OcrReply>) => {
      if ('progress' in data) onProgress(data.progress);
      else if ('lines' in data) resolve(data.lines);
      else fail(data.error);
    };
    worker.postMessage(request, [request.bitmap]);
  });
}

async function readArea(
  worker: Worker,
  { bitmap, capture }: Picture,
  area: Rect,
  onProgress: OnProgress,
): Promise<Guess[][]> {
  const { scale } = capture.source;
  const enlargement = Math.min(clamp(BEST_SCALE / scale, 1, 3), WIDEST_BAND / area.width);
  const overlap = Math.ceil(OVERLAP * scale);
  const stride = Math.max(4 * overlap, Math.floor(BAND_PIXELS / enlargement ** 2 / area.width));
  const lines: Guess[][] = [];
  for (let top = area.y; top < bottom(area); top += stride) {
    const band = intersection({ ...area, y: top - overlap, height: stride + 2 * overlap }, area) ?? area;
    const request = {
      bitmap: await createImageBitmap(bitmap, band.x, band.y, band.width, band.height),
      enlargement,
    };
    const rows = Math.min(stride, bottom(area) - top);
    const found = await recognise(worker, request, (share) =>
      onProgress((top - area.y + share * rows) / area.height),
    );
    for (const line of withoutNoise(found)) {
      const placed = line.map((word) => shift(word, band.x, band.y));
      const middle = centre(union(placed)).y;
      if (middle >= top && middle < top + stride) lines.push(placed);
    }
  }
  return lines;
}

async function readUnread(picture: Picture, start: PageText, onProgress: OnProgress): Promise<PageText> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const total = start.unread.reduce((sum, area) => sum + areaOf(area), 0);
  let [pageText, done] = [start, 0];
  try {
    for (const unread of start.unread) {
      const area = intersection(snapOutward(unread), rectOfSize(picture.bitmap));
      const report: OnProgress = (share) => onProgress((done + share * areaOf(unread)) / total);
      const lines = area ? await readArea(worker, picture, area, report) : [];
      pageText = withGuesses(pageText, unread, fragmentsOfLines(lines));
      done += areaOf(unread);
    }
    return pageText;
  } finally {
    worker.terminate();
  }
}

/** All the text of a picture. What its page could not tell is read by OCR, once, and stored. For a clip, only the current frame is read. */
export function readPicture(picture: Picture, onProgress: OnProgress = () => {}): Promise<PageText> {
  const { capture } = picture;
  if (capture.clip) return readUnread(picture, unreadImage(capture.source), onProgress);
  return navigator.locks.request(`read-${capture.source.id}`, async () => {
    const known = await loadPageText(capture);
    if (known.unread.length === 0) return known;
    onProgress(0);
    const pageText = await readUnread(picture, known, onProgress);
    await savePageText(capture, pageText);
    return pageText;
  });
}

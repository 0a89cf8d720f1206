import { layoutFlags } from 'tesseract-wasm';
import { messageOf } from '../../core/error-message.ts';
import { rectFromEdges, scaleRect, shift } from '../../core/geometry/geometry.ts';
import type { OcrLanguage } from '../../core/text/languages.ts';
import { engineFor } from './engines.ts';
import type { Guess } from './lines.ts';
import { BORDER, prepare } from './prepare.ts';

export interface OcrRequest {
  readonly bitmap: ImageBitmap;
  readonly enlargement: number;
  readonly language: OcrLanguage;
}

export type OcrReply = { lines: Guess[][] } | { error: string };

/** Reads rows from left to right, which keeps a label beside its value and code in order. */
const ONE_BLOCK = '6';

const reply = (message: OcrReply): void => postMessage(message);

async function read({ bitmap, enlargement, language }: OcrRequest): Promise<Guess[][]> {
  const prepared = prepare(bitmap, enlargement);
  if (!prepared) return [];
  const engine = await engineFor(language);
  engine.loadImage(prepared.image);
  engine.setVariable('tessedit_pageseg_mode', ONE_BLOCK);
  const words = engine.getTextBoxes('word');
  // Only the plain text tells which of Tesseract's words have a space between them.
  const plain = engine.getText();
  engine.clearImage();

  const lines: Guess[][] = [];
  let end = 0;
  for (const { rect, flags, confidence, text: untrimmed } of words) {
    if (flags & layoutFlags.StartOfLine) lines.push([]);
    const text = untrimmed.trim();
    if (!text) continue;
    const start = plain.indexOf(text, end);
    const enlarged = shift(rectFromEdges(rect.left, rect.top, rect.right, rect.bottom), -BORDER, -BORDER);
    const box = shift(scaleRect(enlarged, 1 / enlargement), prepared.area.x, prepared.area.y);
    lines.at(-1)?.push({ ...box, text, confidence, isJoined: start === end });
    if (start >= 0) end = start + text.length;
  }
  return lines.filter((line) => line.length > 0);
}

addEventListener('message', ({ data }: MessageEvent<OcrRequest>) =>
  read(data).then(
    (lines) => reply({ lines }),
    (error: unknown) => reply({ error: messageOf(error) }),
  ),
);

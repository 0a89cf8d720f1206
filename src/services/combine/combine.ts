import type { PictureCapture } from '../../core/capture/capture.ts';
import { exportArea, hasScreenScale, newCapture } from '../../core/capture/capture.ts';
import type { ArrangementStyle } from '../../core/combine/arrangement.ts';
import { layOut, type Sheet, sheetProblem } from '../../core/combine/layout.ts';
import { combineText, type PlacedText } from '../../core/combine/text.ts';
import { withGaps } from '../../core/gaps/gap.ts';
import { rectOfSize } from '../../core/geometry/geometry.ts';
import { withoutHiddenParts } from '../../core/redaction/permanent-edits.ts';
import { redactPicture } from '../redaction/picture.ts';
import { createContext } from '../render/canvas.ts';
import { loadBitmap } from '../render/picture.ts';
import { addCapture, loadCapture } from '../store/captures.ts';
import { loadPageText } from '../store/page-text.ts';
import { paintFill, paintLabel, paintPart } from './paint-sheet.ts';

export interface Piece {
  readonly capture: PictureCapture;
  readonly label: string;
}

/** The parts' own titles could repeat a word that is hidden in one of them. */
const ORIGIN = { title: 'Combined captures', url: '' };

export async function loadPiece(id: string): Promise<Piece> {
  const capture = await loadCapture(id);
  if (capture?.kind !== 'picture')
    throw new Error('Only pictures can be combined. Untick any clips, steps, files and deleted items.');
  return { capture, label: '' };
}

/** Works from the records alone. The sharpest screen sets the scale, so that no picture loses detail. */
function planSheet(pieces: readonly Piece[], style: ArrangementStyle): Sheet {
  const captures = pieces.map(({ capture }) => capture);
  const known = captures.filter(hasScreenScale).map(({ source }) => source.scale);
  const scale =
    known.length > 0 ? Math.max(...known) : Math.min(...captures.map(({ source }) => source.scale));
  const items = pieces.map(({ capture, label }) => {
    const area = exportArea(capture);
    const ratio = hasScreenScale(capture) ? scale / capture.source.scale : 1;
    // A scale is measured from whole pixels, so two windows on one screen differ by a hair.
    const factor = ratio < 1.01 ? 1 : ratio;
    return {
      label,
      size: { width: Math.round(area.width * factor), height: Math.round(area.height * factor) },
    };
  });
  return layOut(items, style, scale);
}

/** Stores the pictures, as edited, as one new capture, and returns its id. Only one is decoded at a time. */
export async function combine(
  pieces: readonly Piece[],
  style: ArrangementStyle,
  onProgress: (done: number) => void,
): Promise<string> {
  const sheet = planSheet(pieces, style);
  const problem = sheetProblem(sheet);
  if (problem) throw new Error(problem);

  const context = createContext(sheet);
  paintFill(context, sheet);
  const texts: PlacedText[] = [];
  for (const [index, { capture }] of pieces.entries()) {
    const part = sheet.arrangement.parts[index];
    if (!part) continue;
    onProgress(index);
    const stored = { capture, pageText: await loadPageText(capture) };
    const { pageText } = withoutHiddenParts(stored, capture);
    const bitmap = await loadBitmap(capture);
    const flat = redactPicture({ ...stored, bitmap }).flatten();
    bitmap.close();
    paintPart(context, flat, rectOfSize(flat), part.box);
    const factor = part.box.width / flat.width;
    texts.push({ pageText, factor, box: part.box, label: paintLabel(context, sheet, part) });
    flat.height = 0;
  }
  const { arrangement, ...size } = sheet;
  const id = crypto.randomUUID();
  const blob = await context.canvas.convertToBlob();
  context.canvas.height = 0;
  // A gap's rows are those of its own picture, and would point at the wrong place here.
  const gaps = pieces.flatMap(({ capture }) => capture.gaps ?? []).map(({ rows: _rows, ...gap }) => gap);
  await addCapture(
    { ...withGaps(newCapture(id, { id, ...size }, ORIGIN), gaps), arrangement },
    { blob },
    combineText(texts),
  );
  return id;
}

import type { Part } from '../../core/combine/arrangement.ts';
import { labelBox, type Sheet } from '../../core/combine/layout.ts';
import type { Rect } from '../../core/geometry/geometry.ts';
import type { Fragment } from '../../core/text/page-text.ts';
import type { Context2D } from '../render/canvas.ts';
import { markFont } from '../render/paint-drawing.ts';

/** Without a fill, a label may end up on any colour, so it has a plate of its own. */
const COLOURS = {
  light: { ground: '#e2e5ec', plate: '#ffffff', text: '#1b1e27' },
  dark: { ground: '#16181d', plate: '#353842', text: '#ffffff' },
  none: { ground: 'transparent', plate: '#353842', text: '#ffffff' },
};

/** In CSS pixels. */
const LABEL = { size: 20, margin: 10, padding: 16 };

export function paintFill(context: Context2D, { width, height, arrangement }: Sheet): void {
  context.fillStyle = COLOURS[arrangement.fill].ground;
  context.fillRect(0, 0, width, height);
}

/** Copies pixels exactly, transparent ones included, unless the two boxes differ in size. */
export function paintPart(context: Context2D, image: CanvasImageSource, from: Rect, to: Rect): void {
  context.imageSmoothingQuality = 'high';
  context.clearRect(to.x, to.y, to.width, to.height);
  context.drawImage(image, from.x, from.y, from.width, from.height, to.x, to.y, to.width, to.height);
}

/** Returns the label's words, where it painted them. A label that is wider than its part is set smaller. */
export function paintLabel(context: Context2D, { scale, arrangement }: Sheet, part: Part): Fragment[] {
  const words = part.label.match(/\S+/g);
  if (!words) return [];
  const [text, band] = [words.join(' '), labelBox(part.box, scale)];
  const widthOf = (letters: string): number => context.measureText(letters).width;
  context.font = markFont(LABEL.size * scale);
  const fullWidth = widthOf(text) + 2 * (LABEL.margin + LABEL.padding) * scale;
  const unit = scale * Math.min(1, band.width / fullWidth);
  context.font = markFont(LABEL.size * unit);

  const [margin, padding, middle] = [LABEL.margin * unit, LABEL.padding * unit, band.y + band.height / 2];
  const [plateHeight, lineHeight] = [band.height - 2 * LABEL.margin * scale, 1.3 * LABEL.size * unit];
  context.fillStyle = COLOURS[arrangement.fill].plate;
  context.beginPath();
  context.roundRect(
    band.x + margin,
    middle - plateHeight / 2,
    widthOf(text) + 2 * padding,
    plateHeight,
    plateHeight,
  );
  context.fill();

  const left = band.x + margin + padding;
  context.fillStyle = COLOURS[arrangement.fill].text;
  context.textBaseline = 'middle';
  context.fillText(text, left, middle + unit);
  const isRightToLeft = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(text);
  return words.map((word, index) => {
    const [width, end] = [widthOf(word), widthOf(words.slice(0, index + 1).join(' '))];
    const x = left + (isRightToLeft ? widthOf(text) - end : end - width);
    return { text: word, lead: ' ', x, y: middle - lineHeight / 2, width, height: lineHeight };
  });
}

import {
  beginText,
  endText,
  moveText,
  type PDFDocument,
  type PDFFont,
  PDFName,
  type PDFPage,
  rgb,
  StandardFonts,
  setFillingColor,
  setFontAndSize,
  showText,
} from '@cantoo/pdf-lib';
import { createContext } from '../canvas.ts';
import { drawImage, embedRows } from './images.ts';
import { type Glyph, TextLayer } from './text-layer.ts';
import { graphemesOf, wrap } from './wrap.ts';

const FACES = {
  regular: { standard: StandardFonts.Helvetica, weight: 400, family: 'Helvetica, Arial, sans-serif' },
  bold: { standard: StandardFonts.HelveticaBold, weight: 700, family: 'Helvetica, Arial, sans-serif' },
  mono: { standard: StandardFonts.Courier, weight: 400, family: '"Courier New", monospace' },
};
const PIXELS_PER_POINT = 4;
/** In ems: a line's height, and its baseline from the top. They leave room for stacked marks. */
export const LEADING = 1.45;
const ASCENT = 1.05;
/** What the fonts that every PDF reader has can show. */
const WESTERN = /^[ -~\u00a0-\u00ac\u00ae-\u00ff‘’“”–—…•€]*$/;
const RTL_LETTER = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

export interface TextStyle {
  readonly face: keyof typeof FACES;
  readonly size: number;
  /** As `#rrggbb`. */
  readonly colour: string;
}

export interface Line {
  readonly text: string;
  readonly style: TextStyle;
  readonly direction: 'ltr' | 'rtl';
  /** Whether the browser draws it, because the standard fonts lack a character of its paragraph. */
  readonly isDrawn: boolean;
}

export function pdfColour(colour: string): ReturnType<typeof rgb> {
  const channel = (at: number): number => Number.parseInt(colour.slice(at, at + 2), 16) / 255;
  return rgb(channel(1), channel(3), channel(5));
}

const cssFont = ({ face, size }: TextStyle): string =>
  `${FACES[face].weight} ${size * PIXELS_PER_POINT}px ${FACES[face].family}`;

/** Asks the browser's layout where each grapheme lands, which a canvas does not tell. */
function placeGlyphs({ text, style, direction }: Line): Glyph[] {
  const ruler = document.createElement('div');
  ruler.style.cssText = 'all: initial; position: fixed; visibility: hidden; white-space: pre';
  Object.assign(ruler.style, { font: cssFont(style), direction });
  const node = ruler.appendChild(new Text(text));
  const origin = document.body.appendChild(ruler).getBoundingClientRect().left;
  const range = new Range();
  range.setEnd(node, 0);
  const glyphs = graphemesOf(text).flatMap((grapheme) => {
    range.setStart(node, range.endOffset);
    range.setEnd(node, range.endOffset + grapheme.length);
    const box = range.getBoundingClientRect();
    // Readers reverse such text a character at a time, so a letter's marks have to come before it.
    const parts = RTL_LETTER.test(grapheme) ? [...grapheme].reverse() : [grapheme];
    const width = Math.max(box.width, 1) / PIXELS_PER_POINT / parts.length;
    const left = (box.left - origin) / PIXELS_PER_POINT;
    return parts.map((part, index) => ({ text: part, left: left + index * width, width }));
  });
  ruler.remove();
  return glyphs.sort((a, b) => a.left - b.left);
}

/** Sets selectable text in any script on white paper. It needs a document. */
export class Typesetter {
  readonly #pdf: PDFDocument;
  readonly #layer: TextLayer;
  readonly #fonts: Partial<Record<TextStyle['face'], PDFFont>> = {};
  readonly #ruler = createContext({ width: 1, height: 1 });

  constructor(pdf: PDFDocument) {
    this.#pdf = pdf;
    this.#layer = new TextLayer(pdf);
  }

  lines(text: string, style: TextStyle, room: number): Line[] {
    return text.split(/\r\n|[\n\r\u2028\u2029]/).flatMap((raw) => {
      const paragraph = raw.toWellFormed().replace(/\p{Cc}/gu, ' ');
      const isRtl = style.face !== 'mono' && RTL_LETTER.test(paragraph.match(/\p{L}/u)?.[0] ?? '');
      const line = { style, direction: isRtl ? 'rtl' : 'ltr', isDrawn: !WESTERN.test(paragraph) } as const;
      const measure = (part: string): number => this.width({ ...line, text: part });
      return wrap(paragraph, room, measure).map((part) => ({ ...line, text: part }));
    });
  }

  width({ text, style, isDrawn }: Line): number {
    if (isDrawn) {
      this.#ruler.font = cssFont(style);
      return this.#ruler.measureText(text).width / PIXELS_PER_POINT;
    }
    // A whole string would be measured with kerning, which it is not shown with.
    const font = this.#font(style);
    return [...text].reduce((sum, letter) => sum + font.widthOfTextAtSize(letter, style.size), 0);
  }

  /** `top` is in points from the foot of the page. */
  async draw(page: PDFPage, line: Line, x: number, top: number): Promise<void> {
    const { text, style } = line;
    if (!text) return;
    const baseline = top - style.size * ASCENT;
    if (line.isDrawn) {
      await this.#drawAsImage(page, line, x, top);
      this.#layer.write(page, placeGlyphs(line), x, baseline, style.size);
      return;
    }
    const font = this.#font(style);
    page.node.setFontDictionary(PDFName.of(style.face), font.ref);
    page.pushOperators(
      beginText(),
      setFillingColor(pdfColour(style.colour)),
      setFontAndSize(style.face, style.size),
      moveText(x, baseline),
      showText(font.encodeText(text)),
      endText(),
    );
  }

  finish(): void {
    this.#layer.finish();
  }

  #font({ face }: TextStyle): PDFFont {
    this.#fonts[face] ??= this.#pdf.embedStandardFont(FACES[face].standard);
    return this.#fonts[face];
  }

  async #drawAsImage(page: PDFPage, line: Line, x: number, top: number): Promise<void> {
    const { text, style, direction } = line;
    const [width, height] = [Math.ceil(this.width(line)) + 1, Math.ceil(style.size * LEADING)];
    const context = createContext({ width: width * PIXELS_PER_POINT, height: height * PIXELS_PER_POINT });
    context.fillStyle = '#fff';
    context.fillRect(0, 0, context.canvas.width, context.canvas.height);
    Object.assign(context, { font: cssFont(style), fillStyle: style.colour, direction, textAlign: 'left' });
    context.fillText(text, 0, style.size * ASCENT * PIXELS_PER_POINT);
    drawImage(page, await embedRows(this.#pdf, context), { x, y: top - height, width, height });
  }
}

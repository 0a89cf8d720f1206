import {
  beginText,
  endText,
  type PDFDocument,
  PDFHexString,
  PDFName,
  type PDFPage,
  type PDFRef,
  popGraphicsState,
  pushGraphicsState,
  setFontAndSize,
  setTextMatrix,
  setTextRenderingMode,
  showText,
  TextRenderingMode,
} from '@cantoo/pdf-lib';

/** A CMap's section holds at most this many entries. */
const GLYPHS_PER_FONT = 100;
/** In ems. Readers guess a Type 3 font's size from its widths, and take a letter for half an em. */
const GLYPH_WIDTH = 0.5;

/** A grapheme and its place along a line, in points. */
export interface Glyph {
  readonly text: string;
  readonly left: number;
  readonly width: number;
}

const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');

function toUnicodeCMap(graphemes: readonly string[]): string {
  const utf16 = (text: string): string => text.replace(/./gs, (unit) => hex(unit.charCodeAt(0), 4));
  return [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    '1 begincodespacerange <00> <ff> endcodespacerange',
    `${graphemes.length} beginbfchar`,
    ...graphemes.map((text, index) => `<${hex(index + 1, 2)}> <${utf16(text)}>`),
    'endbfchar endcmap CMapName currentdict /CMap defineresource pop end end',
  ].join('\n');
}

/** Invisible text over drawn lines, so that any script can be selected and searched without shipping its font. */
export class TextLayer {
  readonly #pdf: PDFDocument;
  readonly #fonts: { ref: PDFRef; graphemes: string[] }[] = [];
  readonly #codes = new Map<string, { font: PDFRef; code: number }>();

  constructor(pdf: PDFDocument) {
    this.#pdf = pdf;
  }

  /** The glyphs come from left to right, because readers work out the logical order from that. */
  write(page: PDFPage, glyphs: readonly Glyph[], x: number, baseline: number, size: number): void {
    page.pushOperators(pushGraphicsState(), beginText(), setTextRenderingMode(TextRenderingMode.Invisible));
    for (const { text, left, width } of glyphs) {
      const { font, code } = this.#encode(text);
      const name = PDFName.of(`Blank${font.objectNumber}`);
      page.node.setFontDictionary(name, font);
      page.pushOperators(
        setFontAndSize(name, size),
        setTextMatrix(width / (size * GLYPH_WIDTH), 0, 0, 1, x + left, baseline),
        showText(PDFHexString.of(hex(code, 2))),
      );
    }
    page.pushOperators(endText(), popGraphicsState());
  }

  /** Writes the fonts, now that their graphemes are known. Their only glyph is blank. */
  finish(): void {
    const { context } = this.#pdf;
    const width = GLYPH_WIDTH * 1000;
    const blank = context.register(context.stream(`${width} 0 0 -200 ${width} 800 d1`));
    for (const { ref, graphemes } of this.#fonts) {
      const font = context.obj({
        Type: 'Font',
        Subtype: 'Type3',
        FontBBox: [0, -200, width, 800],
        FontMatrix: [0.001, 0, 0, 0.001, 0, 0],
        CharProcs: { blank },
        Encoding: { Differences: [1, ...graphemes.map(() => 'blank')] },
        FirstChar: 1,
        LastChar: graphemes.length,
        Widths: graphemes.map(() => width),
        ToUnicode: context.register(context.flateStream(toUnicodeCMap(graphemes))),
      });
      context.assign(ref, font);
    }
  }

  #encode(grapheme: string): { font: PDFRef; code: number } {
    const known = this.#codes.get(grapheme);
    if (known) return known;
    let font = this.#fonts.at(-1);
    if (!font || font.graphemes.length === GLYPHS_PER_FONT) {
      font = { ref: this.#pdf.context.nextRef(), graphemes: [] };
      this.#fonts.push(font);
    }
    const added = { font: font.ref, code: font.graphemes.push(grapheme) };
    this.#codes.set(grapheme, added);
    return added;
  }
}

import type { PDFDocument, PDFPage } from '@cantoo/pdf-lib';
import type { Size } from '../../../core/geometry/geometry.ts';
import { LEADING, type Line, pdfColour, type TextStyle, Typesetter } from './typesetter.ts';

const MARGIN = 48;
const FOOTER: TextStyle = { face: 'regular', size: 8, colour: '#6b7280' };

export const heightOf = (lines: readonly Line[]): number =>
  lines.reduce((sum, { style }) => sum + style.size * LEADING, 0);

/** A column that runs down as many pages as it needs. Lengths are in points. */
export class Flow {
  readonly left = MARGIN;
  readonly width: number;
  readonly height: number;
  readonly type: Typesetter;
  page: PDFPage;
  /** Where the next thing starts, from the foot of the page. */
  top: number;

  readonly pdf: PDFDocument;
  readonly #sheet: Size;

  constructor(pdf: PDFDocument, sheet: Size) {
    this.pdf = pdf;
    this.#sheet = sheet;
    this.type = new Typesetter(pdf);
    this.width = sheet.width - 2 * MARGIN;
    this.height = sheet.height - 2 * MARGIN;
    this.page = pdf.addPage([sheet.width, sheet.height]);
    this.top = sheet.height - MARGIN;
  }

  /** Starts a new page unless this much fits on the present one. */
  keepTogether(height: number): void {
    if (this.top - Math.min(height, this.height) >= MARGIN - 0.01) return;
    this.page = this.pdf.addPage([this.#sheet.width, this.#sheet.height]);
    this.top = this.#sheet.height - MARGIN;
  }

  skip(height: number): void {
    this.top -= height;
  }

  lines(text: string, style: TextStyle, indent = 0): Line[] {
    return this.type.lines(text, style, this.width - indent);
  }

  /** `bar` is the colour of a rule down the left edge. */
  async write(lines: readonly Line[], indent = 0, bar?: string): Promise<void> {
    for (const line of lines) {
      const height = heightOf([line]);
      this.keepTogether(height);
      const x = this.left + (line.direction === 'rtl' ? this.width - this.type.width(line) : indent);
      await this.type.draw(this.page, line, x, this.top);
      this.skip(height);
      if (bar)
        this.page.drawRectangle({ x: this.left, y: this.top, width: 2, height, color: pdfColour(bar) });
    }
  }

  rule(colour: string): void {
    const { left: x, top: y, width } = this;
    this.page.drawRectangle({ x, y, width, height: 0.6, color: pdfColour(colour) });
  }

  /** Numbers the pages, and gives the file. */
  async finish(): Promise<Blob> {
    const pages = this.pdf.getPages();
    for (const [index, page] of pages.entries()) {
      for (const line of this.lines(`Page ${index + 1} of ${pages.length}`, FOOTER))
        await this.type.draw(page, line, this.left + this.width - this.type.width(line), MARGIN - 14);
    }
    this.type.finish();
    // Saving otherwise waits for timers, which Chrome slows in a hidden tab.
    const bytes = await this.pdf.save({ objectsPerTick: Number.POSITIVE_INFINITY });
    return new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/pdf' });
  }
}

type Context = OffscreenCanvasRenderingContext2D;

const MIN_FONT_SIZE = 11;

function wrap(context: Context, text: string, width: number): string[] {
  const rows: string[] = [];
  let row = '';
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    row += segment;
    if (context.measureText(row).width <= width || row === segment) continue;
    // Text without spaces, such as an address or Japanese, breaks between characters.
    const breakAt = row.lastIndexOf(' ') + 1 || row.length - segment.length;
    rows.push(row.slice(0, breakAt).trim());
    row = row.slice(breakAt);
  }
  return [...rows, row].filter(Boolean);
}

/** Paints white words on a dark band at the foot of a frame. */
export function paintCaption(context: Context, text: string): void {
  const { width, height } = context.canvas;
  const size = Math.max(MIN_FONT_SIZE, Math.round(Math.min(height / 22, width / 28)));
  const rowHeight = Math.round(size * 1.4);
  context.save();
  context.font = `500 ${size}px system-ui, sans-serif`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  const rows = wrap(context, text, Math.min(width * 0.9, size * 26));
  for (const [index, row] of rows.entries()) {
    const top = height - size - (rows.length - index) * rowHeight;
    const band = context.measureText(row).width + size * 0.8;
    context.fillStyle = '#000c';
    context.fillRect((width - band) / 2, top, band, rowHeight);
    context.fillStyle = '#fff';
    context.fillText(row, width / 2, top + rowHeight / 2);
  }
  context.restore();
}

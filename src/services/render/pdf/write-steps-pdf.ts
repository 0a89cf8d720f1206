import { PDFDocument } from '@cantoo/pdf-lib';
import { counted } from '../../../core/format.ts';
import { gapSentences } from '../../../core/gaps/describe.ts';
import type { Size } from '../../../core/geometry/geometry.ts';
import type { RedactedSteps } from '../../../core/redaction/steps.ts';
import type { LogEntry } from '../../../core/steps/steps.ts';
import { isFailure, stepBefore } from '../../../core/steps/timeline.ts';
import type { RedactedPicture } from '../../redaction/picture.ts';
import { createContext } from '../canvas.ts';
import { Flow, heightOf } from './flow.ts';
import { drawImage, embedCompactly } from './images.ts';
import { SHEETS } from './layout.ts';
import { pdfColour, type TextStyle } from './typesetter.ts';

const [INK, MUTED, RULE, ACCENT, FAILURE] = ['#111827', '#6b7280', '#d9dde3', '#4f46e5', '#c62828'];
const STYLES = {
  title: { face: 'bold', size: 22, colour: INK },
  heading: { face: 'bold', size: 14, colour: INK },
  step: { face: 'bold', size: 12, colour: INK },
  number: { face: 'bold', size: 10, colour: '#ffffff' },
  body: { face: 'regular', size: 10.5, colour: INK },
  note: { face: 'regular', size: 9.5, colour: MUTED },
  failure: { face: 'bold', size: 9.5, colour: FAILURE },
  code: { face: 'mono', size: 8.5, colour: INK },
} satisfies Record<string, TextStyle>;

// Lengths are in points.
const BADGE_RADIUS = 11;
const STEP_INDENT = 32;
const LABEL_WIDTH = 70;
/** So that two steps share a page. */
const MAX_PICTURE_HEIGHT = 290;
/** About 190 to the inch. A picture is shrunk only by a whole factor that leaves it this many. */
const MIN_PIXELS_PER_POINT = 2.6;
const MAX_ERRORS = 100;
const MAX_DETAIL_LINES = 12;

export interface StepsPdfOptions {
  readonly paper: keyof typeof SHEETS;
  readonly signal?: AbortSignal;
  /** Lends a step's picture, so that only one is in memory at a time. */
  withPicture(pictureId: string, use: (picture: RedactedPicture) => Promise<void>): Promise<void>;
  onProgress?(fraction: number): void;
}

async function writeHeading(flow: Flow, text: string): Promise<void> {
  flow.skip(14);
  flow.keepTogether(90);
  await flow.write(flow.lines(text, STYLES.heading));
  flow.skip(3);
  flow.rule(RULE);
  flow.skip(10);
}

/** A row with no value is left out. */
async function writeTable(flow: Flow, rows: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(rows)) {
    if (!value.trim()) continue;
    const lines = flow.lines(value.trim(), STYLES.body, LABEL_WIDTH);
    flow.keepTogether(heightOf(lines.slice(0, 2)));
    for (const line of flow.lines(label, { ...STYLES.body, colour: MUTED }))
      await flow.type.draw(flow.page, line, flow.left, flow.top);
    await flow.write(lines, LABEL_WIDTH);
    flow.skip(4);
  }
}

function sizeOnPage({ area, scale }: RedactedPicture, room: number): Size {
  const pointsPerPixel = Math.min(0.75 / scale, room / area.width, MAX_PICTURE_HEIGHT / area.height);
  return { width: area.width * pointsPerPixel, height: area.height * pointsPerPixel };
}

async function writePicture(flow: Flow, picture: RedactedPicture, size: Size): Promise<void> {
  const flat = picture.flatten();
  const shrink = Math.max(1, Math.floor(flat.width / (size.width * MIN_PIXELS_PER_POINT)));
  const [width, height] = [Math.ceil(flat.width / shrink), Math.ceil(flat.height / shrink)];
  const context = createContext({ width, height });
  context.fillStyle = '#fff';
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = 'medium';
  context.drawImage(flat, 0, 0, width, height);
  flat.height = 0;
  const image = await embedCompactly(flow.pdf, context);
  context.canvas.height = 0;

  flow.keepTogether(size.height);
  flow.skip(size.height);
  const box = { ...size, x: flow.left + STEP_INDENT, y: flow.top };
  drawImage(flow.page, image, box);
  flow.page.drawRectangle({ ...box, borderColor: pdfColour(RULE), borderWidth: 0.75 });
}

async function writeStep(
  flow: Flow,
  number: number,
  sentence: string,
  picture?: RedactedPicture,
): Promise<void> {
  const lines = flow.lines(sentence, STYLES.step, STEP_INDENT);
  const size = picture && sizeOnPage(picture, flow.width - STEP_INDENT);
  flow.keepTogether(heightOf(lines) + 8 + (size?.height ?? 0));
  const centre = { x: flow.left + BADGE_RADIUS, y: flow.top - 8.5 };
  flow.page.drawCircle({ ...centre, size: BADGE_RADIUS, color: pdfColour(ACCENT) });
  for (const line of flow.lines(String(number), STYLES.number))
    await flow.type.draw(flow.page, line, centre.x - flow.type.width(line) / 2, centre.y + 7);
  await flow.write(lines, STEP_INDENT);
  flow.skip(8);
  if (picture && size) await writePicture(flow, picture, size);
  flow.skip(size ? 20 : 8);
}

function describe(entry: LogEntry): { label: string; parts: (string | undefined)[] } {
  if ('url' in entry) {
    const label = entry.status ? `Request failed with ${entry.status}` : 'Request failed';
    return { label, parts: [`${entry.method} ${entry.url}`, entry.response] };
  }
  const labels = { console: 'Console error', error: 'Uncaught error', rejection: 'Unhandled rejection' };
  const isInStack = entry.stack?.includes(entry.text);
  return { label: labels[entry.kind], parts: [isInStack ? undefined : entry.text, entry.stack] };
}

/** An error that repeats within a step is listed once. */
function distinctErrors({ log, steps }: RedactedSteps): { heading: string; detail: string; count: number }[] {
  const errors = new Map<string, { heading: string; detail: string; count: number }>();
  for (const entry of log.filter(isFailure)) {
    const { label, parts } = describe(entry);
    const number = stepBefore(steps, entry.at) + 1;
    const heading = number > 0 ? `${label}, after step ${number}` : label;
    const detail = parts.filter(Boolean).join('\n');
    const key = `${heading}\n${detail}`;
    errors.set(key, { heading, detail, count: (errors.get(key)?.count ?? 0) + 1 });
  }
  return [...errors.values()];
}

async function writeErrors(flow: Flow, report: RedactedSteps): Promise<void> {
  const errors = distinctErrors(report);
  await writeHeading(flow, 'Errors');
  for (const { heading, detail, count } of errors.slice(0, MAX_ERRORS)) {
    const details = flow.lines(detail, STYLES.code, 10);
    const cut = details.length - MAX_DETAIL_LINES;
    const lines = [
      ...flow.lines(count > 1 ? `${heading} (${count} times)` : heading, STYLES.failure, 10),
      ...details.slice(0, MAX_DETAIL_LINES),
      ...(cut > 0 ? flow.lines(`… and ${counted(cut, 'more line')}`, STYLES.note, 10) : []),
    ];
    flow.keepTogether(heightOf(lines));
    await flow.write(lines, 10, FAILURE);
    flow.skip(10);
  }
  const unlisted = errors.length - MAX_ERRORS;
  if (unlisted > 0) await flow.write(flow.lines(`… and ${counted(unlisted, 'more error')}`, STYLES.note));
  if (errors.length === 0) await flow.write(flow.lines('This report lists no errors.', STYLES.note));
}

/** A bug report, or a guide, which has no errors or environment. The same steps give the same bytes. */
export async function writeStepsPdf(report: RedactedSteps, options: StepsPdfOptions): Promise<Blob> {
  const { title, steps, environment, isGuide } = report;
  const flow = new Flow(await PDFDocument.create({ updateMetadata: false }), SHEETS[options.paper]);
  flow.pdf.setTitle(title, { showInWindowTitleBar: true });
  await flow.write(flow.lines(title, STYLES.title));
  const gaps = gapSentences(report.gaps).map((sentence) => `Not recorded: ${sentence}`);
  await flow.write(flow.lines([counted(steps.length, 'step'), ...gaps].join('\n'), STYLES.note));
  flow.skip(10);
  await writeTable(flow, { Expected: report.expected, Actual: report.actual });
  flow.rule(RULE);
  flow.skip(18);

  for (const [index, step] of steps.entries()) {
    options.signal?.throwIfAborted();
    options.onProgress?.(index / steps.length);
    const write = (picture?: RedactedPicture): Promise<void> =>
      writeStep(flow, index + 1, step.sentence, picture);
    await (step.pictureId ? options.withPicture(step.pictureId, write) : write());
  }

  if (!isGuide) {
    await writeErrors(flow, report);
    await writeHeading(flow, 'Environment');
    const { url, browser, system, window } = environment;
    await writeTable(flow, {
      Page: url,
      Browser: browser,
      System: system,
      Window: `${window.width} × ${window.height}`,
    });
  }
  options.signal?.throwIfAborted();
  return flow.finish();
}

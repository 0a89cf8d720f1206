import * as v from 'valibot';
import { HANDED_OVER } from '../../core/capture/modes.ts';
import { FiniteSchema, RectSchema } from '../../core/geometry/schemas.ts';
import { type Envelope, listen } from './channel.ts';

const captureId = v.pipe(v.string(), v.uuid());
const point = { x: FiniteSchema, y: FiniteSchema };
const side = v.pipe(FiniteSchema, v.minValue(1));

/** All that a script in a web page may tell the service worker. None of these returns anything. */
const REPORTS = {
  selectionBegan: v.object({ captureId }),
  selectionCancelled: v.object({ captureId }),
  regionChosen: v.object({
    captureId,
    region: RectSchema,
    scale: v.pipe(v.number(), v.minValue(0.1), v.maxValue(100)),
    isRepeatable: v.boolean(),
  }),
  recordingOrdered: v.object({ order: v.picklist(['pause', 'resume', 'stop']) }),
  recordingClicked: v.object({
    ...point,
    viewport: v.object({ width: side, height: side }),
    at: FiniteSchema,
  }),
  recordingBarChanged: v.object({
    corner: v.optional(v.object(point)),
    highlightsClicks: v.optional(v.boolean()),
  }),
  /** It says nothing, and serves to wake a worker that was stopped in the middle of a capture. */
  jobEnded: v.object({}),
  modeChosen: v.object({ captureId, mode: v.picklist(HANDED_OVER) }),
};

type Name = keyof typeof REPORTS;
export type Report<N extends Name> = v.InferOutput<(typeof REPORTS)[N]>;
export type PageReports = { [N in Name]: (report: Report<N>) => void };

/** A page's process may be hostile, so each report is validated and comes with the tab that sent it. */
export function servePageReports(
  handlers: {
    [N in Name]: (report: Report<N>, tabId: number) => Promise<unknown>;
  },
): void {
  listen('page', async ({ name, input }, { tab }) => {
    if (tab?.id === undefined || !Object.hasOwn(REPORTS, name)) throw new Error('Unknown report.');
    await handlers[name as Name](v.parse(REPORTS[name as Name], input) as never, tab.id);
  });
}

/** Hears one kind of report on its way to the service worker, without answering it. */
export function observeReport<N extends Name>(
  name: N,
  listener: (report: Report<N>, tabId: number) => void,
): void {
  chrome.runtime.onMessage.addListener((envelope: Envelope | null, { tab }) => {
    if (envelope?.channel !== 'page' || envelope.name !== name || tab?.id === undefined) return;
    const { success, output } = v.safeParse(REPORTS[name], envelope.input);
    if (success) listener(output, tab.id);
  });
}

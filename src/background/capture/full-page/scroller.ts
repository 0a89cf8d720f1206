import * as v from 'valibot';
import { withTimeout } from '../../../core/async/sleep.ts';
import { PAGE_GAP_KINDS } from '../../../core/gaps/gap.ts';
import { GapError } from '../../../core/gaps/gap-error.ts';
import { encloses, rectOfSize } from '../../../core/geometry/geometry.ts';
import type { PageText } from '../../../core/text/page-text.ts';
import { createCaller, UnansweredError } from '../../../services/messages/channel.ts';
import type { ShowRequest } from '../../../services/messages/scroller-calls.ts';
import {
  type Review,
  SCROLLER_CHANNEL,
  type ScaledView,
  type ScrollerCalls,
} from '../../../services/messages/scroller-calls.ts';
import { validatedPageText } from '../page-text.ts';

const MAX_ANSWER_MS = 20_000;
const MAX_WINDOW_SIDE = 12_000;

const HUNG = 'The page stopped responding. Reload it and try again.';

const integer = (least: number, most = 2 ** 31) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const side = integer(1, MAX_WINDOW_SIDE);

const ViewSchema = v.pipe(
  v.object({
    window: v.object({ width: side, height: side }),
    port: v.object({ x: integer(0), y: integer(0), width: side, height: side }),
    content: v.object({ width: integer(1), height: integer(1) }),
    offset: v.object({ x: integer(-MAX_WINDOW_SIDE), y: integer(-(2 ** 31)) }),
    isRightToLeft: v.boolean(),
    foot: integer(0, MAX_WINDOW_SIDE),
    scale: v.pipe(v.number(), v.minValue(0.1), v.maxValue(100)),
    gap: v.optional(v.picklist(PAGE_GAP_KINDS)),
    lacksRows: v.boolean(),
  }),
  v.check(({ window, port }) => encloses(rectOfSize(window), port)),
);

const ReviewSchema = v.object({
  page: v.picklist(['still', 'changed', 'moved', 'navigated']),
  wasEscaped: v.boolean(),
});

export interface Scroller {
  show(request: ShowRequest): Promise<ScaledView>;
  read(): Promise<PageText | undefined>;
  review(): Promise<Review>;
  /** Puts the page back as it was. */
  release(): void;
}

/** Talks to the scroller injected in a tab. A page's process may be hostile or hung, so no answer is trusted or awaited for ever. */
export function connectScroller(tabId: number): Scroller {
  const call = createCaller<ScrollerCalls>(SCROLLER_CHANNEL, tabId);
  const port = chrome.tabs.connect(tabId, { name: SCROLLER_CHANNEL, frameId: 0 });
  // Reading the error marks it as handled.
  port.onDisconnect.addListener(() => void chrome.runtime.lastError);

  async function checked<Answer>(
    schema: v.GenericSchema<unknown, Answer>,
    asked: Promise<unknown>,
  ): Promise<Answer> {
    const answer = await withTimeout(MAX_ANSWER_MS, asked, HUNG).catch((error: unknown) => {
      throw error instanceof UnansweredError ? new GapError('page-left') : error;
    });
    const { success, output } = v.safeParse(schema, answer);
    if (!success) throw new Error('The page gave measurements that make no sense. Reload it and try again.');
    return output;
  }

  return {
    show: (request) => checked(ViewSchema, call('show', request)),
    read: () => validatedPageText(call('read')),
    review: () => checked(ReviewSchema, call('review')),
    release: () => port.disconnect(),
  };
}

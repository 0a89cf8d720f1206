import type { Exchange } from '../assistant/exchange.ts';
import type { Capture } from '../capture/capture.ts';
import { bareAddress, readable } from '../capture/page-address.ts';
import { exportedTime } from '../clip/clip-time.ts';
import { audibleSpeech, type Transcript } from '../speech/transcript.ts';
import type { PageText } from '../text/page-text.ts';
import { termsIn } from '../text/terms.ts';
import { cutPageText } from '../text/transform.ts';
import { hidesUnreadText } from './frame-address.ts';
import { hiddenTerms } from './hidden-terms.ts';
import { type RedactedView, redact, type StoredCapture } from './view.ts';

function keptTranscript(capture: Capture, transcript: Transcript, view: RedactedView): Transcript {
  return {
    lines: audibleSpeech(capture, transcript).map(({ start, end, text }) => ({
      start: exportedTime(capture, start),
      end: exportedTime(capture, end),
      text: text && view.mask(text),
    })),
    heardUntil: exportedTime(capture, transcript.heardUntil),
  };
}

/** What stays beside a capture once its edits are permanent: only what was visible. `flattened` is its new record. */
export function withoutHiddenParts(
  stored: StoredCapture,
  flattened: Capture,
): { pageText: PageText; exchanges: Exchange[]; transcript?: Transcript } {
  const view = redact(stored);
  const { origin } = stored.capture;
  // The title and addresses are kept whole, so the hidden terms that they repeat must stay known.
  const addresses = [origin, ...(stored.pageText.page?.failedRequests ?? [])].map(({ url }) =>
    readable(bareAddress(url)),
  );
  const repeated = termsIn([origin.title, ...addresses].join(' '));
  const pageText = {
    ...cutPageText({ ...stored.pageText, fragments: view.words, elements: view.elements }, view.area),
    burntTerms: [...hiddenTerms(view.words, stored.pageText)].filter((term) => repeated.has(term)),
    ...(hidesUnreadText(stored.capture, stored.pageText) && { hidesUnread: true }),
  };
  const { exposure } = redact({ capture: flattened, pageText });
  const transcript = stored.transcript && keptTranscript(stored.capture, stored.transcript, view);
  return { pageText, transcript, exchanges: view.exchanges.map((exchange) => ({ ...exchange, exposure })) };
}

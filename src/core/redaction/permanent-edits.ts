import type { Exchange } from '../assistant/exchange.ts';
import type { Capture } from '../capture/capture.ts';
import { bareAddress, readable } from '../capture/page-address.ts';
import type { PageText } from '../text/page-text.ts';
import { termsIn } from '../text/terms.ts';
import { cutPageText } from '../text/transform.ts';
import { hiddenTerms } from './hidden-terms.ts';
import { redact, type StoredCapture } from './view.ts';

/** What stays beside a capture once its edits are permanent: only what was visible. `flattened` is its new record. */
export function withoutHiddenParts(
  stored: StoredCapture,
  flattened: Capture,
): { pageText: PageText; exchanges: Exchange[] } {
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
  };
  const { exposure } = redact({ capture: flattened, pageText });
  return { pageText, exchanges: view.exchanges.map((exchange) => ({ ...exchange, exposure })) };
}

import type { Exchange } from '../assistant/exchange.ts';
import type { Capture } from '../capture/capture.ts';
import { bareAddress, readable } from '../capture/page-address.ts';
import type { Reading } from '../text/page-text.ts';
import { termsIn } from '../text/terms.ts';
import { cutReading } from '../text/transform.ts';
import { hiddenTerms } from './hidden-terms.ts';
import { redact, type StoredCapture } from './view.ts';

/** What stays beside a capture once its edits are permanent: only what was visible. `flattened` is its new record. */
export function withoutHiddenParts(
  stored: StoredCapture,
  flattened: Capture,
): { reading: Reading; exchanges: Exchange[] } {
  const view = redact(stored);
  const { origin } = stored.capture;
  // The title and addresses are kept whole, so the hidden terms that they repeat must stay known.
  const addresses = [origin, ...(stored.reading.page?.failedRequests ?? [])].map(({ url }) =>
    readable(bareAddress(url)),
  );
  const repeated = termsIn([origin.title, ...addresses].join(' '));
  const reading = {
    ...cutReading({ ...stored.reading, fragments: view.words, elements: view.elements }, view.area),
    burntTerms: [...hiddenTerms(view.words, stored.reading)].filter((term) => repeated.has(term)),
  };
  const { exposure } = redact({ capture: flattened, reading });
  return { reading, exchanges: view.exchanges.map((exchange) => ({ ...exchange, exposure })) };
}

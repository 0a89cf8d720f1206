import { gapSentences } from '../gaps/describe.ts';
import type { RedactedSteps } from '../redaction/steps.ts';
import { isRequest, type RequestEntry } from './timeline.ts';

const PAGE_ID = 'page_1';
/** What HAR 1.2 writes for a size or a time that is not known. */
const UNKNOWN = -1;

/** Masks bring spaces and brackets into an address, which a HAR reader may refuse. */
function toUri(address: string): string {
  const url = URL.parse(address);
  if (!url) return `https://hidden.invalid/${encodeURIComponent(address.toWellFormed())}`;
  url.hash = '';
  const start = url.host ? url.href.indexOf('/', url.protocol.length + 2) : 0;
  const rest = url.href
    .slice(start)
    .replace(/[^\w\-.~:/?@!$&'()*+,;=%]|%(?![\da-f]{2})/gi, encodeURIComponent);
  return url.href.slice(0, start) + rest;
}

function harEntry(entry: RequestEntry): object {
  const { at, kind, method, status, mimeType = 'x-unknown', response, hasFailed } = entry;
  const [url, time] = [toUri(entry.url), Math.max(0, entry.milliseconds)];
  const unrecorded = { httpVersion: '', cookies: [], headers: [], headersSize: UNKNOWN, bodySize: UNKNOWN };
  // With no status, `response` holds the browser's reason, not a body.
  const body = status > 0 ? response : undefined;
  return {
    pageref: PAGE_ID,
    startedDateTime: new Date(at).toISOString(),
    time,
    request: {
      method,
      url,
      queryString: [...new URL(url).searchParams].map(([name, value]) => ({ name, value })),
      ...unrecorded,
    },
    response: {
      status,
      statusText: '',
      content: {
        size: new TextEncoder().encode(body).length,
        mimeType,
        ...(body && { text: body, comment: 'This may be only the start of the response.' }),
      },
      redirectURL: '',
      ...unrecorded,
      ...(hasFailed && status === 0 && { _error: response ?? 'net::ERR_FAILED' }),
    },
    cache: {},
    timings: { send: 0, wait: time, receive: 0 },
    _resourceType: kind === 'resource' ? 'other' : kind,
  };
}

/** The requests as an HTTP Archive, version 1.2. */
export function stepsHar(
  {
    title,
    environment,
    steps,
    log,
    gaps,
  }: Pick<RedactedSteps, 'title' | 'environment' | 'steps' | 'log' | 'gaps'>,
  creator: { readonly name: string; readonly version: string },
): string {
  const requests = log.filter(isRequest).sort((a, b) => a.at - b.at);
  const startedAt = Math.min(Date.now(), ...[...steps, ...requests].map(({ at }) => at));
  const page = {
    id: PAGE_ID,
    startedDateTime: new Date(startedAt).toISOString(),
    title: title || environment.url,
    pageTimings: { onContentLoad: UNKNOWN, onLoad: UNKNOWN },
  };
  const comment = ['Headers, cookies and request bodies are not recorded.', ...gapSentences(gaps)].join(' ');
  return JSON.stringify(
    { log: { version: '1.2', creator, pages: [page], entries: requests.map(harEntry), comment } },
    null,
    2,
  );
}

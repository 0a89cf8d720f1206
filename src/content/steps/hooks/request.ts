import { type RequestReport, truncate } from '../log-channel.ts';
import { attempt, now } from './intercept.ts';

/** A request as the page gave it. Tidying it waits for the report, which is made outside the page's calls. */
export interface StartedRequest {
  readonly kind: 'fetch' | 'xhr';
  readonly method: unknown;
  readonly address: string | undefined;
  readonly baseUrl: string;
  at: number;
}

export interface Outcome extends Pick<RequestReport, 'status' | 'hasFailed' | 'response'> {
  readonly endedAt?: number;
  readonly contentType?: string | null;
  /** Where the answer came from, for a request whose own address is unknown. */
  readonly responseUrl?: string;
}

export const UNANSWERED: Outcome = { status: 0, hasFailed: false };

/** An address of another type is not turned into text, which would run the page's `toString` a second time. */
export const startRequest = (
  kind: StartedRequest['kind'],
  method: unknown,
  address: unknown,
): StartedRequest => ({
  kind,
  method,
  address:
    typeof address === 'string' ? truncate(address) : address instanceof URL ? address.href : undefined,
  baseUrl: document.baseURI,
  at: now(),
});

const mimeTypeOf = (contentType?: string | null): string | undefined => contentType?.split(';')[0];

export const isText = (contentType: string | null): boolean =>
  /^text\/|json|xml|javascript|urlencoded/i.test(mimeTypeOf(contentType) || 'text/plain');

export function requestReport(
  { kind, method, address, baseUrl, at }: StartedRequest,
  { status, hasFailed, response, contentType, responseUrl = '' }: Outcome,
  endedAt: number,
): RequestReport {
  const mimeType = mimeTypeOf(contentType);
  return {
    kind,
    at,
    method: typeof method === 'string' ? method.toUpperCase() : 'GET',
    url: address === undefined ? responseUrl : (attempt(() => new URL(address, baseUrl).href) ?? address),
    status,
    hasFailed,
    milliseconds: endedAt - at,
    ...(mimeType && { mimeType }),
    ...(response !== undefined && { response }),
  };
}

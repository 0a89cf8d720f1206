import { truncate } from '../log-channel.ts';
import { now, type StartedRequest } from './reporter.ts';

/** An address of another type is not turned into text, which would run the page's `toString` a second time. */
export function startRequest(
  kind: StartedRequest['kind'],
  method: unknown,
  address: unknown,
): StartedRequest {
  const text =
    address instanceof URL ? address.href : typeof address === 'string' ? truncate(address) : undefined;
  return {
    kind,
    at: now(),
    method: typeof method === 'string' ? method.toUpperCase() : 'GET',
    url: text === undefined ? '' : (URL.parse(text, document.baseURI)?.href ?? text),
  };
}

export const mimeTypeOf = (contentType: string | null): { mimeType?: string } =>
  contentType ? { mimeType: contentType.split(';')[0] ?? contentType } : {};

export const isText = (mimeType = 'text/plain'): boolean =>
  /^text\/|json|xml|javascript|urlencoded/i.test(mimeType);

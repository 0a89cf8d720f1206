import { MAX_ENTRY_LENGTH, truncate } from '../log-channel.ts';
import { formatArguments } from './inspect.ts';
import { apply, attempt, intercept, now } from './intercept.ts';
import type { Reporter } from './reporter.ts';
import { isText, type StartedRequest, startRequest, UNANSWERED } from './request.ts';

const REASONS: Partial<Record<string, string>> = { error: 'Network error', timeout: 'Timed out' };

function responseStart({ response, responseType }: XMLHttpRequest): string {
  if (typeof response === 'string') return truncate(response);
  if (responseType === 'json') return response === null ? '' : truncate(JSON.stringify(response));
  if (!(response instanceof ArrayBuffer)) return '';
  return truncate(new TextDecoder().decode(response.slice(0, MAX_ENTRY_LENGTH * 4)));
}

export function hookXhr(reporter: Reporter): void {
  const { signal } = reporter;
  const { prototype } = XMLHttpRequest;
  const opened = new WeakMap<XMLHttpRequest, StartedRequest>();
  const sent = new WeakMap<XMLHttpRequest, StartedRequest>();

  function settle(xhr: XMLHttpRequest, reason?: string): void {
    const request = sent.get(xhr);
    if (!request) return;
    sent.delete(xhr);
    if (reason || xhr.status === 0) {
      reporter.settle(request, reason ? { status: 0, hasFailed: true, response: reason } : UNANSWERED);
      return;
    }
    const { status, responseURL: responseUrl } = xhr;
    const [hasFailed, contentType] = [status >= 400, xhr.getResponseHeader('content-type')];
    const response = hasFailed && isText(contentType) && attempt(() => responseStart(xhr));
    reporter.settle(request, { status, hasFailed, contentType, responseUrl, ...(response && { response }) });
  }

  function onEnd(this: XMLHttpRequest, { type }: Event): void {
    // If the page has sent this object again from its own handler, the event is about the request before.
    if (this.readyState !== this.OPENED) attempt(() => settle(this, REASONS[type]));
  }

  intercept(prototype, 'open', signal, (original, xhr, args) => {
    // Opening it again wipes the last answer, perhaps before our listener has had its turn.
    attempt(() => settle(xhr, xhr.readyState === xhr.DONE && xhr.status === 0 ? REASONS.error : undefined));
    attempt(() => opened.set(xhr, startRequest('xhr', args[0], args[1])));
    return apply(original, xhr, args);
  });

  intercept(prototype, 'setRequestHeader', signal, (original, xhr, args) => {
    reporter.credentials.noteHeader(args[0], args[1]);
    return apply(original, xhr, args);
  });

  intercept(prototype, 'send', signal, (original, xhr, args) => {
    const request = opened.get(xhr);
    if (!request) return apply(original, xhr, args);
    opened.delete(xhr);
    request.at = now();
    sent.set(xhr, request);
    reporter.track(request);
    for (const type of ['load', 'error', 'timeout', 'abort']) xhr.addEventListener(type, onEnd);
    try {
      return apply(original, xhr, args);
    } catch (error) {
      // A synchronous request throws, and sends no event.
      attempt(() => settle(xhr, formatArguments([error])));
      throw error;
    }
  });
}

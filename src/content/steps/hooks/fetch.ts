import { MAX_ENTRY_LENGTH, truncate } from '../log-channel.ts';
import { formatArguments } from './inspect.ts';
import { apply, attempt, intercept, now, peek } from './intercept.ts';
import type { Reporter } from './reporter.ts';
import { isText, type StartedRequest, startRequest, UNANSWERED } from './request.ts';

/** While our copy of a body is open, the page cannot close the connection by cancelling its own. */
const BODY_WAIT_MS = 1000;

async function readStart({ body }: Response): Promise<string> {
  const reader = body?.getReader();
  if (!reader) return '';
  const cancel = () => void reader.cancel().catch(() => {});
  const timer = setTimeout(cancel, BODY_WAIT_MS);
  const decoder = new TextDecoder();
  let text = '';
  while (text.length <= MAX_ENTRY_LENGTH) {
    const chunk = await reader.read().catch(() => undefined);
    if (!chunk?.value) break;
    text += decoder.decode(chunk.value.subarray(0, MAX_ENTRY_LENGTH * 4), { stream: true });
  }
  clearTimeout(timer);
  cancel();
  return truncate(text);
}

function headerEntries(headers: NonNullable<unknown>): unknown[][] {
  if (headers instanceof Headers) return [...headers];
  if (Array.isArray(headers)) return headers.filter(Array.isArray);
  return Object.keys(headers).map((name) => [name, peek(headers, name)]);
}

export function hookFetch(reporter: Reporter): void {
  function begin([input, init]: unknown[]): StartedRequest {
    const given = input instanceof Request ? input : undefined;
    const headers = peek(init, 'headers') ?? given?.headers;
    if (headers)
      for (const [name, value] of headerEntries(headers)) reporter.credentials.noteHeader(name, value);
    const request = startRequest('fetch', peek(init, 'method') ?? given?.method, given?.url ?? input);
    reporter.track(request);
    return request;
  }

  function onResponse(request: StartedRequest, response: Response): void {
    const { status } = response;
    const outcome = {
      status,
      hasFailed: status >= 400,
      endedAt: now(),
      contentType: response.headers.get('content-type'),
      responseUrl: request.address === undefined ? response.url : undefined,
    };
    if (!outcome.hasFailed || !isText(outcome.contentType) || response.bodyUsed || reporter.signal.aborted) {
      reporter.settle(request, outcome);
      return;
    }
    reporter.track(request, outcome);
    readStart(response.clone()).then(
      (start) => reporter.settle(request, { ...outcome, response: start }),
      () => reporter.settle(request, outcome),
    );
  }

  function onFailure(request: StartedRequest, reason: unknown): void {
    // A page cancels requests as a matter of course, with any reason it likes.
    const hasFailed =
      reason instanceof TypeError || (reason instanceof DOMException && reason.name !== 'AbortError');
    reporter.settle(
      request,
      hasFailed ? { status: 0, hasFailed, response: formatArguments([reason]) } : UNANSWERED,
    );
  }

  intercept(window, 'fetch', reporter.signal, (original, self, args) => {
    const answer: unknown = apply(original, self, args);
    const request = answer instanceof Object && 'then' in answer && attempt(() => begin(args));
    if (!request) return answer;
    // Watching a promise marks it as handled. The page gets the derived one, so a rejection that it ignores is still raised.
    const derived = (answer as Promise<Response>).then(
      (response) => {
        attempt(() => onResponse(request, response));
        return response;
      },
      (reason: unknown) => {
        attempt(() => onFailure(request, reason));
        throw reason;
      },
    );
    // The page's own wrapper of `fetch` may have put something on its promise, such as `abort`.
    return derived.constructor === Promise ? Object.assign(derived, answer) : derived;
  });
}

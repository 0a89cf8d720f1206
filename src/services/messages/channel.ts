import { sleep } from '../../core/async/sleep.ts';
import { messageOf } from '../../core/error-message.ts';

/** A channel's calls are an interface of methods, each taking one JSON value or none. */
type InputOf<Method> = Method extends (...input: infer Input) => unknown ? Input : never;
type ReplyOf<Method> = Method extends (...input: never[]) => infer Reply ? Reply : never;

export type Caller<Calls> = <Name extends keyof Calls & string>(
  name: Name,
  ...input: InputOf<Calls[Name]>
) => Promise<ReplyOf<Calls[Name]>>;

export type Handlers<Calls> = {
  [Name in keyof Calls]: (
    ...input: InputOf<Calls[Name]>
  ) => ReplyOf<Calls[Name]> | Promise<ReplyOf<Calls[Name]>>;
};

export interface Envelope {
  readonly channel: string;
  readonly name: string;
  readonly input?: unknown;
}

type CallResult = { readonly reply?: unknown; readonly error?: string };
type Sender = chrome.runtime.MessageSender;

/** The receiver was not there, or went before it answered. Chrome's own words for that mean nothing to a user. */
export class UnansweredError extends Error {
  constructor(cause?: unknown) {
    super('The extension was interrupted before it could answer. Try again.', { cause });
  }
}

async function send(envelope: Envelope, tabId?: number): Promise<CallResult> {
  let result: CallResult | undefined;
  try {
    result = await (tabId === undefined
      ? chrome.runtime.sendMessage(envelope)
      : chrome.tabs.sendMessage(tabId, envelope, { frameId: 0 }));
  } catch (error) {
    throw messageOf(error).includes('exceeded') ? error : new UnansweredError(error);
  }
  if (!result) throw new UnansweredError();
  return result;
}

/**
 * Returns a function that calls the extension or, with `tabId`, the script in that tab's top frame. It
 * rethrows a handler's error.
 */
export function createCaller<Calls>(channel: string, tabId?: number): Caller<Calls> {
  return async (name, ...[input]) => {
    const result = await send({ channel, name, input }, tabId);
    if (result.error !== undefined) throw new Error(result.error);
    return result.reply as never;
  };
}

/** The waits between attempts give Chrome time to start a stopped worker again. */
const RESEND_DELAYS_MS = [20, 80, 300, 1000, 3000];

/** Repeats a call until it is answered, so it must do no harm if it arrives twice. */
export async function untilAnswered<T>(call: () => Promise<T>): Promise<T> {
  for (const delay of RESEND_DELAYS_MS) {
    try {
      return await call();
    } catch (error) {
      if (!(error instanceof UnansweredError)) throw error;
      await sleep(delay);
    }
  }
  return call();
}

/** A caller that repeats the named calls until they are answered. */
export const resending =
  <Calls>(call: Caller<Calls>, names: readonly (keyof Calls)[]): Caller<Calls> =>
  (name, ...input) =>
    names.includes(name) ? untilAnswered(() => call(name, ...input)) : call(name, ...input);

/** Answers a channel's messages. Returns a function that stops it. */
export function listen(
  channel: string,
  handler: (envelope: Envelope, sender: Sender) => unknown,
): () => void {
  const listener = (
    envelope: Envelope | null,
    sender: Sender,
    respond: (result: CallResult) => void,
  ): boolean => {
    if (envelope?.channel !== channel) return false;
    Promise.try(handler, envelope, sender).then(
      (reply) => respond({ reply }),
      (error: unknown) => respond({ error: messageOf(error) }),
    );
    return true;
  };
  chrome.runtime.onMessage.addListener(listener);
  return () => chrome.runtime.onMessage.removeListener(listener);
}

/** Serves calls from the extension's own pages and worker. Scripts in web pages are refused. */
export function serve<Calls>(channel: string, handlers: Handlers<Calls>): () => void {
  const ownOrigin = chrome.runtime.getURL('').slice(0, -1);
  return listen(channel, ({ name, input }, sender) => {
    if (sender.tab && sender.origin !== ownOrigin) throw new Error('Web pages may not make this call.');
    return (handlers[name as keyof Calls] as (...input: unknown[]) => unknown)(input);
  });
}

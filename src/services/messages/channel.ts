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

/**
 * Returns a function that calls the extension or, with `tabId`, the script in that tab's top frame. It
 * rethrows a handler's error.
 */
export function createCaller<Calls>(channel: string, tabId?: number): Caller<Calls> {
  return async (name, ...[input]) => {
    const envelope: Envelope = { channel, name, input };
    const result: CallResult | undefined = await (tabId === undefined
      ? chrome.runtime.sendMessage(envelope)
      : chrome.tabs.sendMessage(tabId, envelope, { frameId: 0 }));
    if (!result) throw new Error('The extension did not answer. Try again.');
    if (result.error !== undefined) throw new Error(result.error);
    return result.reply as never;
  };
}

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

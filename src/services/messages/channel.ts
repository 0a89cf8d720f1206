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

type Outcome = { readonly reply?: unknown; readonly error?: string };
type Sender = chrome.runtime.MessageSender;

/** Calls the extension, or with `tabId` the script in that tab's top frame. A handler's error is rethrown here. */
export function caller<Calls>(channel: string, tabId?: number): Caller<Calls> {
  return async (name, ...[input]) => {
    const envelope: Envelope = { channel, name, input };
    const outcome: Outcome | undefined = await (tabId === undefined
      ? chrome.runtime.sendMessage(envelope)
      : chrome.tabs.sendMessage(tabId, envelope, { frameId: 0 }));
    if (!outcome) throw new Error('The extension did not answer. Try again.');
    if (outcome.error !== undefined) throw new Error(outcome.error);
    return outcome.reply as never;
  };
}

/** Answers a channel's messages. Returns a function that stops it. */
export function listen(channel: string, answer: (envelope: Envelope, sender: Sender) => unknown): () => void {
  const listener = (
    envelope: Envelope | null,
    sender: Sender,
    respond: (outcome: Outcome) => void,
  ): boolean => {
    if (envelope?.channel !== channel) return false;
    Promise.try(answer, envelope, sender).then(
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

/** What changed in the store. It carries no data: listeners read the store again. */
export interface Change {
  readonly topic: 'capture' | 'page-text' | 'secret-scan' | 'entry' | 'conversation' | 'transcript' | 'drive';
  /** The id of the capture or upload that changed. */
  readonly id: string;
}

const CHANNEL = 'store-changes';
/** A BroadcastChannel does not receive its own messages, so listeners in this context need a second one. */
const [sender, receiver] = [new BroadcastChannel(CHANNEL), new BroadcastChannel(CHANNEL)];

export function publish(change: Change): void {
  sender.postMessage(change);
}

/** Listens for changes made anywhere in the extension, this context included. Returns a function to unsubscribe. */
export function onChange(topic: Change['topic'], listener: (id: string) => void): () => void {
  const onMessage = ({ data }: MessageEvent<Change>): void => {
    if (data.topic === topic) listener(data.id);
  };
  receiver.addEventListener('message', onMessage);
  return () => receiver.removeEventListener('message', onMessage);
}

/** What changed in the store. It carries no data: listeners read the store again. */
export interface Change {
  readonly topic: 'capture' | 'reading' | 'screening' | 'entry' | 'conversation' | 'drive';
  /** The capture's. */
  readonly id: string;
}

const CHANNEL = 'store-changes';
/** A channel does not hear itself. */
const [sender, receiver] = [new BroadcastChannel(CHANNEL), new BroadcastChannel(CHANNEL)];

export function publish(change: Change): void {
  sender.postMessage(change);
}

/** Hears changes made anywhere in the extension, here included. Returns a function that stops it. */
export function onChange(topic: Change['topic'], listener: (id: string) => void): () => void {
  const hear = ({ data }: MessageEvent<Change>): void => {
    if (data.topic === topic) listener(data.id);
  };
  receiver.addEventListener('message', hear);
  return () => receiver.removeEventListener('message', hear);
}

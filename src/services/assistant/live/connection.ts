import type { LiveServerMessage } from '@google/genai';

const SET_UP_MS = 10_000;
/** With this much unsent, the network has gone without saying so. */
const MOST_UNSENT_BYTES = 2_000_000;

export interface Closure {
  readonly code?: number;
  readonly reason: string;
}

export interface Connection {
  /** Does nothing once it has ended. */
  send(message: object): void;
  readonly ended: AbortSignal;
  close(): void;
}

interface Listener {
  onReady(connection: Connection): void;
  onMessage(message: LiveServerMessage, connection: Connection): void;
}

/** One WebSocket, from set-up to its end. The SDK's cannot be timed out or cancelled while it connects. */
export function connect(
  url: string,
  setup: object,
  signal: AbortSignal,
  listener: Listener,
): Promise<Closure> {
  signal.throwIfAborted();
  const [socket, ending] = [new WebSocket(url), new AbortController()];
  const connection: Connection = {
    send(message) {
      if (socket.readyState !== WebSocket.OPEN) return;
      if (socket.bufferedAmount > MOST_UNSENT_BYTES) end({ reason: 'the network is too slow' });
      else socket.send(JSON.stringify(message));
    },
    ended: ending.signal,
    close: () => end({ reason: '' }),
  };
  const timer = setTimeout(() => end({ reason: `no answer in ${SET_UP_MS / 1000} s` }), SET_UP_MS);

  function end(closure: Closure): void {
    clearTimeout(timer);
    socket.close();
    ending.abort(closure);
  }

  function receive({ data }: MessageEvent<string | ArrayBuffer>): void {
    try {
      const message: LiveServerMessage = JSON.parse(
        typeof data === 'string' ? data : new TextDecoder().decode(data),
      );
      if (message.setupComplete) {
        clearTimeout(timer);
        listener.onReady(connection);
      }
      listener.onMessage(message, connection);
    } catch {
      end({ reason: 'its reply could not be read' });
    }
  }

  const whileOpen = { signal: ending.signal };
  socket.binaryType = 'arraybuffer';
  socket.addEventListener('open', () => connection.send(setup), whileOpen);
  socket.addEventListener('message', receive, whileOpen);
  socket.addEventListener('close', ({ code, reason }) => end({ code, reason }), whileOpen);
  signal.addEventListener('abort', connection.close, whileOpen);
  return new Promise((resolve) =>
    ending.signal.addEventListener('abort', () => resolve(ending.signal.reason)),
  );
}

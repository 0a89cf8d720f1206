import type { LiveServerMessage } from '@google/genai';

const SETUP_TIMEOUT_MS = 10_000;
/** If this much data is waiting to be sent, the network is taken to have dropped silently. */
const MAX_BUFFERED_BYTES = 2_000_000;

export interface CloseInfo {
  readonly code?: number;
  readonly reason: string;
}

export interface Connection {
  /** Sends a message, or does nothing if the connection has ended. */
  send(message: object): void;
  readonly ended: AbortSignal;
  close(): void;
}

interface ConnectionListener {
  onReady(connection: Connection): void;
  onMessage(message: LiveServerMessage, connection: Connection): void;
}

/**
 * Opens a WebSocket and resolves when it closes. The SDK's client is not used, because it cannot be timed out
 * or cancelled while it connects.
 */
export function connect(
  url: string,
  setup: object,
  signal: AbortSignal,
  listener: ConnectionListener,
): Promise<CloseInfo> {
  signal.throwIfAborted();
  const [socket, closeController] = [new WebSocket(url), new AbortController()];
  const connection: Connection = {
    send(message) {
      if (socket.readyState !== WebSocket.OPEN) return;
      if (socket.bufferedAmount > MAX_BUFFERED_BYTES) end({ reason: 'the network is too slow' });
      else socket.send(JSON.stringify(message));
    },
    ended: closeController.signal,
    close: () => end({ reason: '' }),
  };
  const timer = setTimeout(
    () => end({ reason: `no answer in ${SETUP_TIMEOUT_MS / 1000} s` }),
    SETUP_TIMEOUT_MS,
  );

  function end(closeInfo: CloseInfo): void {
    clearTimeout(timer);
    socket.close();
    closeController.abort(closeInfo);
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

  const whileOpen = { signal: closeController.signal };
  socket.binaryType = 'arraybuffer';
  socket.addEventListener('open', () => connection.send(setup), whileOpen);
  socket.addEventListener('message', receive, whileOpen);
  socket.addEventListener('close', ({ code, reason }) => end({ code, reason }), whileOpen);
  signal.addEventListener('abort', connection.close, whileOpen);
  return new Promise((resolve) =>
    closeController.signal.addEventListener('abort', () => resolve(closeController.signal.reason)),
  );
}

// Native messaging sends each message as a 32-bit length, then that many bytes of JSON. The length is in the
// machine's byte order, which is little-endian wherever Chrome runs.

const HEADER_BYTES = 4;
const MAX_BYTES_IN = 64 * 1024 * 1024;
/** Chrome closes the connection to a host that sends more. */
export const MAX_BYTES_OUT = 1024 * 1024;

export function encodeFrame(message: unknown): Buffer {
  const body = Buffer.from(JSON.stringify(message));
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeUInt32LE(body.length);
  return Buffer.concat([header, body]);
}

/** Yields the text of each whole message, however the stream is cut into chunks. */
export async function* readFrames(chunks: AsyncIterable<Buffer> | Iterable<Buffer>): AsyncGenerator<string> {
  let held: Buffer[] = [];
  let heldBytes = 0;
  let bodyBytes: number | undefined;

  // Chunks are joined only once enough has come, so a large message is copied once.
  function take(count: number): Buffer {
    const all = held.length === 1 && held[0] ? held[0] : Buffer.concat(held);
    held = [all.subarray(count)];
    heldBytes -= count;
    return all.subarray(0, count);
  }

  for await (const chunk of chunks) {
    held.push(chunk);
    heldBytes += chunk.length;
    while (heldBytes >= (bodyBytes ?? HEADER_BYTES)) {
      if (bodyBytes === undefined) {
        bodyBytes = take(HEADER_BYTES).readUInt32LE();
        if (bodyBytes > MAX_BYTES_IN) throw new Error('A message is larger than the limit of 64 MiB.');
      } else {
        yield take(bodyBytes).toString('utf8');
        bodyBytes = undefined;
      }
    }
  }
}

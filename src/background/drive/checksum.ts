import { sha256 as streamingSha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';

const SLICE_BYTES = 8 * 1024 * 1024;

/** The browser's own digest is faster, but wants all the bytes in memory, so large content goes a slice at a time. */
export async function sha256(blob: Blob, signal: AbortSignal): Promise<string> {
  if (blob.size <= SLICE_BYTES) {
    return bytesToHex(new Uint8Array(await crypto.subtle.digest('SHA-256', await blob.arrayBuffer())));
  }
  const hash = streamingSha256.create();
  for (let start = 0; start < blob.size; start += SLICE_BYTES) {
    signal.throwIfAborted();
    hash.update(new Uint8Array(await blob.slice(start, start + SLICE_BYTES).arrayBuffer()));
  }
  return bytesToHex(hash.digest());
}

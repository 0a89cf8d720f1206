import { withTimeout } from '../../../core/async/sleep.ts';
import type { TiffReply } from './worker.ts';

/** A sound file of the largest size takes well under these. */
const BASE_MS = 15_000;
const MS_PER_MEGABYTE = 2000;

/** Damaged data can send the decoder into an endless loop, so it runs in a worker that can be ended. */
export async function convertTiff(file: Blob): Promise<{ image: Blob; pages: number }> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const { promise, resolve } = Promise.withResolvers<TiffReply>();
  worker.onmessage = ({ data }: MessageEvent<TiffReply>) => resolve(data);
  worker.onerror = () => resolve({ error: 'The TIFF could not be read. Export it as JPEG or PNG first.' });
  worker.postMessage(file);
  const reply = await withTimeout(
    BASE_MS + (MS_PER_MEGABYTE * file.size) / 2 ** 20,
    promise,
    'Reading the TIFF took too long, so it is probably damaged. Export it as JPEG or PNG first.',
  ).finally(() => worker.terminate());
  if ('error' in reply) throw new Error(reply.error);
  return reply;
}

import { messageOf } from '../../../core/error-message.ts';
import { decodeTiff } from './decode.ts';

export type TiffReply = Awaited<ReturnType<typeof decodeTiff>> | { readonly error: string };

addEventListener('message', async ({ data }: MessageEvent<Blob>) => {
  postMessage(await decodeTiff(data).catch((error: unknown): TiffReply => ({ error: messageOf(error) })));
});

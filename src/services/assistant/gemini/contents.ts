import type { Content, Part } from '@google/genai';
import { messageOf } from '../../../core/error-message.ts';
import { percent } from '../../../core/format.ts';
import { MOST_UPLOAD_BYTES } from '../../../core/limits.ts';
import { AssistantError, type ClipPart, type Turn } from '../assistant.ts';
import { baseMimeType, toBase64 } from '../blob-encoding.ts';
import { findFile, type RequestContext, uploadClip } from './files.ts';

// A request may hold 100 MB, and Base64 adds a third.
const MAX_MEDIA_MB = 70;
const MAX_INLINE_CLIP_BYTES = 14e6;

/** The latest clip is cached, so that a retry or a follow-up question does not render or upload it again. */
let cachedClip: { key: string; part: Part; fileName?: string; uploadLifetime?: AbortController } | undefined;

const toInlinePart = async (blob: Blob): Promise<Part> => ({
  inlineData: { mimeType: baseMimeType(blob), data: await toBase64(blob) },
});

async function renderVideo(clip: ClipPart, { signal, onStatus }: RequestContext): Promise<Blob> {
  const onProgress = (fraction: number): void => onStatus(`Preparing the clip… ${percent(fraction)}`);
  onProgress(0);
  const video = await clip.video({ signal, onProgress }).catch((error) => {
    throw new AssistantError(`The clip could not be prepared. ${messageOf(error)}`, 'retry');
  });
  if (video.size <= MOST_UPLOAD_BYTES) return video;
  throw new AssistantError('The clip is over the limit of 2 GB. Trim it and ask again.', 'rephrase');
}

async function clipToPart(clip: ClipPart, context: RequestContext): Promise<Part> {
  const { key } = clip;
  if (cachedClip?.key === key && (!cachedClip.fileName || (await findFile(cachedClip.fileName, context))))
    return cachedClip.part;
  cachedClip?.uploadLifetime?.abort();
  cachedClip = undefined;
  const video = await renderVideo(clip, context);
  if (video.size <= MAX_INLINE_CLIP_BYTES) {
    cachedClip = { key, part: await toInlinePart(video) };
    return cachedClip.part;
  }
  const uploadLifetime = new AbortController();
  try {
    const { name, uri } = await uploadClip(video, uploadLifetime.signal, context);
    cachedClip = {
      key,
      part: { fileData: { fileUri: uri, mimeType: baseMimeType(video) } },
      fileName: name,
      uploadLifetime,
    };
    return cachedClip.part;
  } catch (error) {
    uploadLifetime.abort();
    throw error;
  }
}

function toPart(part: Turn['parts'][number], context: RequestContext): Part | Promise<Part> {
  if (typeof part === 'string') return { text: part };
  return part instanceof Blob ? toInlinePart(part) : clipToPart(part, context);
}

export async function toContents(turns: readonly Turn[], context: RequestContext): Promise<Content[]> {
  const sizes = turns.flatMap(({ parts }) => parts.map((part) => (part instanceof Blob ? part.size : 0)));
  if (sizes.reduce((sum, size) => sum + size, 0) > MAX_MEDIA_MB * 1e6) {
    throw new AssistantError(
      `The picture is over the limit of ${MAX_MEDIA_MB} MB. Crop it and ask again.`,
      'rephrase',
    );
  }
  return Promise.all(
    turns.map(async ({ role, parts }) => ({
      role,
      parts: await Promise.all(parts.map((part) => toPart(part, context))),
    })),
  );
}

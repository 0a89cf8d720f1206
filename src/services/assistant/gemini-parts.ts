import type { Content, Part } from '@google/genai';
import { messageOf } from '../../core/error-message.ts';
import { percent } from '../../core/format.ts';
import { MOST_UPLOAD_BYTES } from '../../core/limits.ts';
import { AssistantError, type ClipPart, type Turn } from './assistant.ts';
import { type Call, findFile, uploadClip } from './gemini-files.ts';
import { bareType, toBase64 } from './media.ts';

// A request may hold 100 MB, and Base64 adds a third.
const MAX_MEDIA_MB = 70;
const MOST_INLINE_CLIP_BYTES = 14e6;

/** The tab's latest clip, so that a retry or a follow-up neither makes nor uploads it again. */
let latest: { key: string; part: Part; fileName?: string; need?: AbortController } | undefined;

const inline = async (blob: Blob): Promise<Part> => ({
  inlineData: { mimeType: bareType(blob), data: await toBase64(blob) },
});

async function makeVideo(clip: ClipPart, { signal, onStatus }: Call): Promise<Blob> {
  const onProgress = (share: number): void => onStatus(`Preparing the clip… ${percent(share)}`);
  onProgress(0);
  const video = await clip.video({ signal, onProgress }).catch((error) => {
    throw new AssistantError(`The clip could not be prepared. ${messageOf(error)}`, 'retry');
  });
  if (video.size <= MOST_UPLOAD_BYTES) return video;
  throw new AssistantError('The clip is over the limit of 2 GB. Trim it and ask again.', 'rephrase');
}

async function clipToPart(clip: ClipPart, call: Call): Promise<Part> {
  const { key } = clip;
  if (latest?.key === key && (!latest.fileName || (await findFile(latest.fileName, call))))
    return latest.part;
  latest?.need?.abort();
  latest = undefined;
  const video = await makeVideo(clip, call);
  if (video.size <= MOST_INLINE_CLIP_BYTES) {
    latest = { key, part: await inline(video) };
    return latest.part;
  }
  const need = new AbortController();
  try {
    const { name, uri } = await uploadClip(video, need.signal, call);
    latest = { key, part: { fileData: { fileUri: uri, mimeType: bareType(video) } }, fileName: name, need };
    return latest.part;
  } catch (error) {
    need.abort();
    throw error;
  }
}

function toPart(part: Turn['parts'][number], call: Call): Part | Promise<Part> {
  if (typeof part === 'string') return { text: part };
  return part instanceof Blob ? inline(part) : clipToPart(part, call);
}

export async function toContents(turns: readonly Turn[], call: Call): Promise<Content[]> {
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
      parts: await Promise.all(parts.map((part) => toPart(part, call))),
    })),
  );
}

import type { Content, Part } from '@google/genai';
import { type ClipSampling, describeSampling, fitClip } from '../../../core/assistant/clip-sampling.ts';
import { contextText } from '../../../core/assistant/context/context.ts';
import { estimateTokens } from '../../../core/assistant/tokens.ts';
import { messageOf } from '../../../core/error-message.ts';
import { percent } from '../../../core/format.ts';
import { MAX_UPLOAD_BYTES } from '../../../core/limits.ts';
import type { Redacted } from '../../../core/redaction/brand.ts';
import { AssistantError, type ClipPart, isClip, type Prompt, type PromptPart } from '../assistant.ts';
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
  if (video.size <= MAX_UPLOAD_BYTES) return video;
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

function flatten(part: PromptPart): (string | Redacted<Blob> | ClipPart)[] {
  if (typeof part === 'string' || part instanceof Blob || isClip(part)) return [part];
  return 'facts' in part ? [contextText(part.facts)] : [part.label, part.image];
}

export interface GeminiContents {
  readonly contents: Content[];
  /** Present if there is a clip. */
  readonly sampling?: ClipSampling;
}

export async function toContents(
  { instructions, turns }: Prompt,
  context: RequestContext,
): Promise<GeminiContents> {
  const all = turns.flatMap(({ parts }) => parts.flatMap(flatten));
  if (all.reduce((sum, part) => sum + (part instanceof Blob ? part.size : 0), 0) > MAX_MEDIA_MB * 1e6) {
    throw new AssistantError(
      `The picture is over the limit of ${MAX_MEDIA_MB} MB. Crop it and ask again.`,
      'rephrase',
    );
  }
  const clip = all.find(isClip);
  const text = [instructions, ...all.filter((part) => typeof part === 'string')].join('\n');
  const sampling = clip && fitClip(clip, estimateTokens(text));

  async function toParts(part: string | Redacted<Blob> | ClipPart): Promise<Part[]> {
    if (typeof part === 'string') return [{ text: part }];
    if (part instanceof Blob) return [await toInlinePart(part)];
    const video = await clipToPart(part, context);
    const lowered = sampling && describeSampling(sampling);
    if (!lowered) return [video];
    return [
      { ...video, videoMetadata: { fps: 1 / sampling.secondsPerFrame } },
      { text: `Of this recording you see ${lowered}. Say so if the answer may lie in what you cannot see.` },
    ];
  }
  const contents = turns.map(async ({ role, parts }) => ({
    role,
    parts: (await Promise.all(parts.flatMap(flatten).map(toParts))).flat(),
  }));
  return { contents: await Promise.all(contents), sampling };
}

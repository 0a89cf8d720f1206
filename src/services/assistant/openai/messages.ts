import { formatClock } from '../../../core/recording/recording.ts';
import { createContext } from '../../render/canvas.ts';
import type { AnswerObserver, Prompt, Turn } from '../assistant.ts';
import { baseMimeType, toBase64 } from '../blob-encoding.ts';

// Ollama's context is 4,096 tokens by default, and a megapixel can cost 1,300 of them.
const MAX_IMAGES = 4;
const MAX_TOTAL_PIXELS = 1_600_000;

type ContentPart = { type: 'text'; text: string } | { type: 'image_url'; image_url: { url: string } };

interface Message {
  readonly role: 'system' | 'user' | 'assistant';
  readonly content: string | ContentPart[];
}

async function downscale(image: Blob, maxPixels: number): Promise<Blob> {
  const bitmap = await createImageBitmap(image);
  try {
    const scale = Math.sqrt(maxPixels / (bitmap.width * bitmap.height));
    if (scale >= 1) return image;
    const [width, height] = [Math.ceil(bitmap.width * scale), Math.ceil(bitmap.height * scale)];
    const context = createContext({ width, height });
    context.imageSmoothingQuality = 'high';
    context.drawImage(bitmap, 0, 0, width, height);
    return await context.canvas.convertToBlob({ type: baseMimeType(image) });
  } finally {
    bitmap.close();
  }
}

async function replaceClipWithStills(
  part: Turn['parts'][number],
  observer?: AnswerObserver,
): Promise<(string | Blob)[]> {
  if (typeof part === 'string' || part instanceof Blob) return [part];
  observer?.onStatus('Taking stills from the clip…');
  const frames = await part.frames(MAX_IMAGES);
  observer?.onNote(`This model got ${frames.length} stills from the clip, and no sound.`);
  return [
    'In place of the clip, here are stills from it, without its sound.',
    ...frames.flatMap(({ seconds, image }) => [`At ${formatClock(seconds * 1000)}:`, image]),
  ];
}

export async function toMessages(
  { instructions, turns, schema }: Prompt,
  observer?: AnswerObserver,
): Promise<Message[]> {
  const plainTurns = await Promise.all(
    turns.map(async ({ role, parts }) => ({
      role: role === 'model' ? ('assistant' as const) : role,
      parts: (await Promise.all(parts.map((part) => replaceClipWithStills(part, observer)))).flat(),
    })),
  );
  const images = plainTurns.flatMap(({ parts }) => parts.filter((part) => part instanceof Blob));
  const sent = images.slice(0, MAX_IMAGES);
  if (sent.length < images.length) {
    observer?.onNote(
      `This model got only the first ${sent.length} of the picture’s ${images.length} parts. Crop it to ask about the rest.`,
    );
  }
  async function toContentPart(part: string | Blob): Promise<ContentPart> {
    if (typeof part === 'string') return { type: 'text', text: part };
    if (!sent.includes(part)) return { type: 'text', text: '(This picture is left out.)' };
    const small = await downscale(part, MAX_TOTAL_PIXELS / sent.length);
    return {
      type: 'image_url',
      image_url: { url: `data:${baseMimeType(small)};base64,${await toBase64(small)}` },
    };
  }
  const messages = plainTurns.map(async ({ role, parts }) => ({
    role,
    // Some servers accept a list of parts only in a user message that has a picture, so other messages are
    // strings.
    content: parts.some((part) => part instanceof Blob)
      ? await Promise.all(parts.map(toContentPart))
      : parts.join('\n\n'),
  }));
  // The schema is repeated in the prompt, because a local server enforces it without showing it to the model.
  const format = schema ? `\nAnswer with JSON of this schema: ${JSON.stringify(schema)}` : '';
  return [{ role: 'system', content: instructions + format }, ...(await Promise.all(messages))];
}

import { formatClock } from '../../core/recording.ts';
import { createContext } from '../render/canvas.ts';
import type { Observer, Prompt, Turn } from './assistant.ts';
import { bareType, toBase64 } from './media.ts';

// Ollama's context is 4,096 tokens by default, and a megapixel can cost 1,300 of them.
const MOST_IMAGES = 4;
const MOST_PIXELS_IN_ALL = 1_600_000;

type Piece = { type: 'text'; text: string } | { type: 'image_url'; image_url: { url: string } };

interface Message {
  readonly role: 'system' | 'user' | 'assistant';
  readonly content: string | Piece[];
}

async function shrink(image: Blob, mostPixels: number): Promise<Blob> {
  const bitmap = await createImageBitmap(image);
  try {
    const scale = Math.sqrt(mostPixels / (bitmap.width * bitmap.height));
    if (scale >= 1) return image;
    const [width, height] = [Math.ceil(bitmap.width * scale), Math.ceil(bitmap.height * scale)];
    const context = createContext({ width, height });
    context.imageSmoothingQuality = 'high';
    context.drawImage(bitmap, 0, 0, width, height);
    return await context.canvas.convertToBlob({ type: bareType(image) });
  } finally {
    bitmap.close();
  }
}

async function withoutVideo(part: Turn['parts'][number], observer?: Observer): Promise<(string | Blob)[]> {
  if (typeof part === 'string' || part instanceof Blob) return [part];
  observer?.onStatus('Taking stills from the clip…');
  const frames = await part.frames(MOST_IMAGES);
  observer?.onNote(`This model got ${frames.length} stills from the clip, and no sound.`);
  return [
    'In place of the clip, here are stills from it, without its sound.',
    ...frames.flatMap(({ seconds, image }) => [`At ${formatClock(seconds * 1000)}:`, image]),
  ];
}

export async function toMessages(
  { instructions, turns, schema }: Prompt,
  observer?: Observer,
): Promise<Message[]> {
  const plainTurns = await Promise.all(
    turns.map(async ({ role, parts }) => ({
      role: role === 'model' ? ('assistant' as const) : role,
      parts: (await Promise.all(parts.map((part) => withoutVideo(part, observer)))).flat(),
    })),
  );
  const images = plainTurns.flatMap(({ parts }) => parts.filter((part) => part instanceof Blob));
  const sent = images.slice(0, MOST_IMAGES);
  if (sent.length < images.length) {
    observer?.onNote(
      `This model got only the first ${sent.length} of the picture’s ${images.length} parts. Crop it to ask about the rest.`,
    );
  }
  async function toPiece(part: string | Blob): Promise<Piece> {
    if (typeof part === 'string') return { type: 'text', text: part };
    if (!sent.includes(part)) return { type: 'text', text: '(This picture is left out.)' };
    const small = await shrink(part, MOST_PIXELS_IN_ALL / sent.length);
    return {
      type: 'image_url',
      image_url: { url: `data:${bareType(small)};base64,${await toBase64(small)}` },
    };
  }
  const messages = plainTurns.map(async ({ role, parts }) => ({
    role,
    // Some servers take a list only from the user, and only with a picture in it.
    content: parts.some((part) => part instanceof Blob)
      ? await Promise.all(parts.map(toPiece))
      : parts.join('\n\n'),
  }));
  // A local server enforces the schema without showing it to the model.
  const format = schema ? `\nAnswer with JSON of this schema: ${JSON.stringify(schema)}` : '';
  return [{ role: 'system', content: instructions + format }, ...(await Promise.all(messages))];
}

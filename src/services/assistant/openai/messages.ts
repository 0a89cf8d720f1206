import { counted } from '../../../core/format.ts';
import { formatClock } from '../../../core/recording/recording.ts';
import { createContext } from '../../render/canvas.ts';
import {
  type AnswerObserver,
  isClip,
  type LabelledPicture,
  type Prompt,
  type PromptPart,
  type Turn,
} from '../assistant.ts';
import { baseMimeType, toBase64 } from '../blob-encoding.ts';
import type { ModelLimits } from './fit-prompt.ts';
import { fitPrompt, MAX_PICTURES } from './fit-prompt.ts';

const STILLS_NOTICE = 'In place of the recording you get stills from it, without its sound.';
const PARTS_NOTICE = 'You get pictures of only the top of this tall capture.';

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

async function pixelsOf({ image }: LabelledPicture): Promise<number> {
  const bitmap = await createImageBitmap(image);
  const pixels = bitmap.width * bitmap.height;
  bitmap.close();
  return pixels;
}

async function picturesIn(part: PromptPart, observer?: AnswerObserver): Promise<LabelledPicture[]> {
  if (typeof part === 'string' || 'facts' in part) return [];
  if (part instanceof Blob) return [{ label: '', image: part }];
  if (!isClip(part)) return [part];
  observer?.onStatus('Taking stills from the clip…');
  return (await part.frames(MAX_PICTURES)).map(({ seconds, image }) => ({
    label: `At ${formatClock(seconds * 1000)}:`,
    image,
  }));
}

async function toContentParts({ label, image }: LabelledPicture, maxPixels: number): Promise<ContentPart[]> {
  const small = await downscale(image, maxPixels);
  const url = `data:${baseMimeType(small)};base64,${await toBase64(small)}`;
  return [
    ...(label ? [{ type: 'text', text: label } as const] : []),
    { type: 'image_url', image_url: { url } },
  ];
}

const textOf = (parts: Turn['parts']): string =>
  parts.filter((part) => typeof part === 'string').join('\n\n');

function picturesNote(sent: number, all: number, isStills: boolean, hasTranscript: boolean): string {
  if (isStills)
    return `This model got ${counted(sent, 'still')} from the clip, and ${hasTranscript ? 'a transcript in place of its sound' : 'no sound'}.`;
  return sent < all
    ? `This model got only the first ${sent} of the picture’s ${all} parts. Crop it to ask about the rest, or give the model a larger context.`
    : '';
}

/** Builds messages that fit the context. The pictures go last, where a server that drops from the front keeps them. */
export async function toMessages(
  { instructions, turns, schema }: Prompt,
  limits: ModelLimits,
  observer?: AnswerObserver,
): Promise<Message[]> {
  // The schema is repeated in the prompt, because a local server enforces it without showing it to the model.
  const system = schema
    ? `${instructions}\nAnswer with JSON of this schema: ${JSON.stringify(schema)}`
    : instructions;
  const earlier = turns.slice(0, -1).map(({ role, parts }) => ({
    role: role === 'model' ? ('assistant' as const) : role,
    content: textOf(parts),
  }));
  const exchanges = earlier.flatMap(({ role }, index) =>
    role === 'user' ? [earlier.slice(index, index + 2)] : [],
  );
  const parts = turns.at(-1)?.parts ?? [];
  const pictures = (await Promise.all(parts.map((part) => picturesIn(part, observer)))).flat();
  const isStills = parts.some(isClip);
  const question = textOf(parts);
  const facts = parts.find((part) => typeof part !== 'string' && 'facts' in part)?.facts;
  const { pictureCount, pixelsPerPicture, factsText, exchangeCount, leftOut } = fitPrompt(
    {
      required: [system, question, isStills ? STILLS_NOTICE : PARTS_NOTICE].join('\n'),
      facts,
      exchanges: exchanges.map((messages) => messages.map(({ content }) => content).join('\n')),
      picturePixels: await Promise.all(pictures.slice(0, MAX_PICTURES).map(pixelsOf)),
    },
    limits,
  );
  const textNote =
    leftOut.length > 0 &&
    `To fit the model’s context of ${limits.contextTokens.toLocaleString('en')} tokens, this was left out: ${leftOut.join('; ')}. To send more, give the model a larger context.`;
  const note = [picturesNote(pictureCount, pictures.length, isStills, Boolean(facts?.transcript)), textNote]
    .filter(Boolean)
    .join(' ');
  if (note) observer?.onNote(note);

  const notice = isStills ? STILLS_NOTICE : pictureCount < pictures.length && PARTS_NOTICE;
  const texts = [notice, factsText, question].filter((text) => typeof text === 'string').filter(Boolean);
  // Fewer stills than were taken must still span the whole clip.
  const step = isStills ? (pictures.length - 1) / Math.max(1, pictureCount - 1) : 1;
  const sent = await Promise.all(
    Array.from({ length: pictureCount })
      .flatMap((_, index) => pictures[Math.round(index * step)] ?? [])
      .map((picture) => toContentParts(picture, pixelsPerPicture)),
  );
  return [
    { role: 'system', content: system },
    ...exchanges.slice(exchanges.length - exchangeCount).flat(),
    {
      role: 'user',
      // Some servers accept a list of parts only in a message that has a picture.
      content:
        sent.length > 0
          ? [...texts.map((text) => ({ type: 'text', text }) as const), ...sent.flat()]
          : texts.join('\n\n'),
    },
  ];
}

import { ApiError, type Content, GoogleGenAI, type Part } from '@google/genai';
import { type Assistant, AssistantError, type Turn } from './assistant.ts';
import { explainBlock, explainFinish } from './gemini-endings.ts';
import { explainRefusal } from './gemini-refusals.ts';

const API_VERSION = 'v1beta';
// A request may hold 100 MB, and Base64 adds a third.
const MAX_MEDIA_MB = 70;

export interface GeminiAccount {
  readonly apiKey: string;
  readonly model: string;
}

/** The key goes into a header and the model into a path, so neither may hold anything else. */
function checkAccount({ apiKey, model }: GeminiAccount): void {
  if (!/^[!-~]+$/.test(apiKey)) {
    throw new AssistantError(
      'The API key holds a space or an odd character. Paste it again in Settings.',
      'settings',
    );
  }
  if (!/^(models\/)?\w+([.-]\w+)*$/.test(model)) {
    throw new AssistantError(`“${model}” is not a model’s name. Correct it in Settings.`, 'settings');
  }
}

async function toPart(part: Turn['parts'][number], signal: AbortSignal): Promise<Part> {
  if (typeof part === 'string') return { text: part };
  if (!(part instanceof Blob)) return toPart(await part.video({ signal, onProgress() {} }), signal);
  if (part.size > MAX_MEDIA_MB * 1e6) {
    throw new AssistantError(
      `The picture is over the limit of ${MAX_MEDIA_MB} MB. Crop it and ask again.`,
      'rephrase',
    );
  }
  return {
    inlineData: {
      mimeType: part.type.replace(/;.*/, ''),
      data: new Uint8Array(await part.arrayBuffer()).toBase64(),
    },
  };
}

async function toContent({ role, parts }: Turn, signal: AbortSignal): Promise<Content> {
  return { role, parts: await Promise.all(parts.map((part) => toPart(part, signal))) };
}

function explain(error: unknown, connected: boolean, { apiKey, model }: GeminiAccount): AssistantError {
  if (error instanceof AssistantError) return error;
  // Google quotes the key in some errors, and people take screenshots of errors.
  if (error instanceof ApiError)
    return explainRefusal(error.status, error.message.replaceAll(apiKey, '…'), model);
  if (connected) return explainFinish(undefined);
  return new AssistantError('Gemini could not be reached. Check your connection and try again.', 'retry');
}

export function createGemini(account: GeminiAccount): Assistant {
  return async function* answer({ instructions, turns, schema }, signal) {
    checkAccount(account);
    const contents = await Promise.all(turns.map((turn) => toContent(turn, signal)));
    let connected = false;
    let answered = false;
    let finishReason: string | undefined;
    try {
      const client = new GoogleGenAI({ apiKey: account.apiKey, apiVersion: API_VERSION });
      const chunks = await client.models.generateContentStream({
        model: account.model,
        contents,
        config: {
          systemInstruction: instructions,
          store: false,
          abortSignal: signal,
          ...(schema && { responseMimeType: 'application/json', responseJsonSchema: schema }),
        },
      });
      connected = true;
      for await (const { text, candidates, promptFeedback } of chunks) {
        if (promptFeedback?.blockReason) throw explainBlock(promptFeedback.blockReason);
        finishReason = candidates?.[0]?.finishReason ?? finishReason;
        if (text) yield text;
        answered ||= Boolean(text?.trim());
      }
    } catch (error) {
      signal.throwIfAborted();
      throw explain(error, connected, account);
    }
    // The SDK ends without complaint when the stream stops between two events.
    if (finishReason !== 'STOP' || !answered) throw explainFinish(finishReason);
  };
}

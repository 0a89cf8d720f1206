import { GoogleGenAI } from '@google/genai';
import { DEFAULT_GEMINI_MODEL, type Settings } from '../../core/settings.ts';
import { AssistantError } from './assistant.ts';
import { checkKey, geminiAddress } from './keys.ts';

export const API_VERSION = 'v1beta';

export interface GeminiAccount {
  readonly apiKey: string;
  readonly model: string;
  readonly baseUrl: string;
}

export function geminiAccount({ geminiKey, geminiModel, geminiBaseUrl }: Settings): GeminiAccount {
  const model = geminiModel || DEFAULT_GEMINI_MODEL;
  checkKey(geminiKey);
  // It goes into a path.
  if (!/^(models\/)?\w+([.-]\w+)*$/.test(model)) {
    throw new AssistantError(`“${model}” is not a model’s name. Correct it in Settings.`, 'settings');
  }
  return { apiKey: geminiKey, model, baseUrl: geminiAddress(geminiBaseUrl, geminiKey) };
}

/**
 * Every request of this client ends with `signal`: the SDK's own option does not reach uploads, which also
 * report no progress but through `onSent`.
 */
export function geminiClient(
  { apiKey, baseUrl }: GeminiAccount,
  signal: AbortSignal,
  onSent?: (bytes: number) => void,
): GoogleGenAI {
  const send: typeof fetch = async (address, request) => {
    // A redirect would take the key's header along to any host.
    const response = await fetch(address, { ...request, signal, redirect: 'error' });
    if (request?.body instanceof Blob) onSent?.(request.body.size);
    return response;
  };
  return new GoogleGenAI({ apiKey, apiVersion: API_VERSION, httpOptions: { baseUrl, fetch: send } });
}

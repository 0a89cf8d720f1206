import { GoogleGenAI } from '@google/genai';
import { DEFAULT_GEMINI_MODEL, type Settings } from '../../../core/settings/settings.ts';
import { AssistantError } from '../assistant.ts';
import { resolveGeminiUrl, validateKey } from '../keys.ts';

export const API_VERSION = 'v1beta';

export interface GeminiAccount {
  readonly apiKey: string;
  readonly model: string;
  readonly baseUrl: string;
}

export function geminiAccount({ geminiKey, geminiModel, geminiBaseUrl }: Settings): GeminiAccount {
  const model = geminiModel || DEFAULT_GEMINI_MODEL;
  validateKey(geminiKey);
  // The model's name becomes part of a URL path, so it is checked strictly.
  if (!/^(models\/)?\w+([.-]\w+)*$/.test(model)) {
    throw new AssistantError(`“${model}” is not a model’s name. Correct it in Settings.`, 'settings');
  }
  return { apiKey: geminiKey, model, baseUrl: resolveGeminiUrl(geminiBaseUrl, geminiKey) };
}

/**
 * Creates a client with its own `fetch`, because the SDK can neither abort an upload nor report its progress.
 * `signal` aborts every request, and `onBytesSent` is called after each uploaded chunk.
 */
export function geminiClient(
  { apiKey, baseUrl }: GeminiAccount,
  signal: AbortSignal,
  onBytesSent?: (bytes: number) => void,
): GoogleGenAI {
  const guardedFetch: typeof fetch = async (address, request) => {
    // Redirects are refused, because they would carry the API key header to any host.
    const response = await fetch(address, { ...request, signal, redirect: 'error' });
    if (request?.body instanceof Blob) onBytesSent?.(request.body.size);
    return response;
  };
  return new GoogleGenAI({ apiKey, apiVersion: API_VERSION, httpOptions: { baseUrl, fetch: guardedFetch } });
}

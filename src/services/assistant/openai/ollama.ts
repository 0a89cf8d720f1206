// Ollama's own routes tell two things that its OpenAI-compatible ones do not: whether a model can see, and how
// large its context is. Any other server fails these requests, and then the answer is undefined.
import * as v from 'valibot';
import type { Settings } from '../../../core/settings/settings.ts';
import { apiBaseUrl, requestInit } from './http.ts';

const LoadedModels = v.object({
  models: v.array(v.object({ name: v.string(), context_length: v.optional(v.number()) })),
});
const ModelDetails = v.object({ capabilities: v.array(v.string()) });

export interface Ollama {
  /** A model without vision may answer as if there were no picture, so this is asked beforehand. */
  canSee(model: string): Promise<boolean | undefined>;
  contextTokens(model: string): Promise<number | undefined>;
}

/** Returns undefined if the server is not Ollama, or cannot be reached. */
export async function detectOllama(settings: Settings, signal: AbortSignal): Promise<Ollama | undefined> {
  const root = apiBaseUrl(settings).replace(/\/v1$/, '');
  async function call<Value>(
    route: string,
    schema: v.GenericSchema<unknown, Value>,
    model?: string,
  ): Promise<Value | undefined> {
    const reply = await fetch(
      `${root}/api/${route}`,
      requestInit(settings, signal, model && JSON.stringify({ model })),
    )
      .then((response) => response.json())
      .catch(() => undefined);
    signal.throwIfAborted();
    const parsed = v.safeParse(schema, reply);
    return parsed.success ? parsed.output : undefined;
  }

  if (!(await call('ps', LoadedModels))) return undefined;
  return {
    canSee: async (model) => (await call('show', ModelDetails, model))?.capabilities.includes('vision'),
    async contextTokens(model) {
      // Only a loaded model has a context. A request without a prompt loads it, as the question would anyway.
      await call('generate', v.unknown(), model);
      const loaded = await call('ps', LoadedModels);
      return loaded?.models.find(({ name }) => name === model || name === `${model}:latest`)?.context_length;
    },
  };
}

import { DEFAULT_GEMINI_MODEL, type Settings } from '../../core/settings.ts';
import { type Assistant, AssistantError } from './assistant.ts';

export const hasAssistant = ({ geminiKey }: Settings): boolean => geminiKey !== '';

/** The model that the settings choose. The SDK is large, so it is loaded only now. */
export async function connectAssistant(settings: Settings): Promise<Assistant> {
  if (!hasAssistant(settings)) {
    throw new AssistantError(
      'Nothing was sent, as there is no API key yet. Add one in Settings.',
      'settings',
    );
  }
  const { createGemini } = await import('./gemini.ts');
  return createGemini({ apiKey: settings.geminiKey, model: settings.geminiModel || DEFAULT_GEMINI_MODEL });
}

export const canTranscribe = hasAssistant;

/** The words spoken in a WAV file. */
export async function transcribe(settings: Settings, audio: Blob, signal: AbortSignal): Promise<string> {
  const assistant = await connectAssistant(settings);
  const prompt = {
    instructions: 'Write down what is said.',
    turns: [{ role: 'user' as const, parts: [audio] }],
  };
  return (await Array.fromAsync(assistant(prompt, signal))).join('').trim();
}

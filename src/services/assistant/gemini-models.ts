import type { Settings } from '../../core/settings.ts';
import { AssistantError } from './assistant.ts';
import { geminiAccount, geminiClient } from './gemini-account.ts';
import { explainFailure } from './gemini-refusals.ts';

/** The list does not say what a model takes in or gives out, so only the name tells. */
const SPECIALISED = /-(tts|image|audio|live|transcribe|robotics|computer-use)\b/;

/** The models that this key can ask about a picture, from all pages of the list. */
export async function listGeminiModels(settings: Settings, signal: AbortSignal): Promise<string[]> {
  if (!settings.geminiKey) throw new AssistantError('Paste an API key first.', 'settings');
  // A mistyped model must not stand in the way of choosing another.
  const account = geminiAccount({ ...settings, geminiModel: '' });
  const names: string[] = [];
  try {
    for await (const { name, supportedActions } of await geminiClient(account, signal).models.list()) {
      if (name && supportedActions?.includes('generateContent') && !SPECIALISED.test(name)) {
        names.push(name.replace('models/', ''));
      }
    }
  } catch (error) {
    throw explainFailure(error, account);
  }
  return names;
}

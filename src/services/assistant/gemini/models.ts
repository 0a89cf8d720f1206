import type { Settings } from '../../../core/settings/settings.ts';
import { AssistantError } from '../assistant.ts';
import { geminiAccount, geminiClient } from './account.ts';
import { explainFailure } from './errors.ts';

/** The API does not list a model's input and output types, so specialised models are recognised by name. */
const SPECIALISED_MODEL = /-(tts|image|audio|live|transcribe|robotics|computer-use)\b/;

/** Lists the models that this key can use to ask about a picture, reading every page of the list. */
export async function listGeminiModels(settings: Settings, signal: AbortSignal): Promise<string[]> {
  if (!settings.geminiKey) throw new AssistantError('Paste an API key first.', 'settings');
  // The saved model is ignored, so that a mistyped name does not prevent choosing another.
  const account = geminiAccount({ ...settings, geminiModel: '' });
  const names: string[] = [];
  try {
    for await (const { name, supportedActions } of await geminiClient(account, signal).models.list()) {
      if (name && supportedActions?.includes('generateContent') && !SPECIALISED_MODEL.test(name)) {
        names.push(name.replace('models/', ''));
      }
    }
  } catch (error) {
    throw explainFailure(error, account);
  }
  return names;
}

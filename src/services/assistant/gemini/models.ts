import type { Settings } from '../../../core/settings/settings.ts';
import { AssistantError } from '../assistant.ts';
import { geminiAccount, geminiClient } from './account.ts';
import { explainFailure } from './errors.ts';

// The API does not list what a model takes and gives, so models are judged by name.
/** Gemini before 3 is closed to new keys, and Gemma before 4 takes no system instruction. */
const GENERAL_MODEL = /^models\/(gemini-(?![12]\.)|gemma-(?![123]n?-))/;
const SPECIALISED_MODEL = /-(tts|image|audio|live|transcribe|translate|embedding|robotics|computer-use)\b/;

const answersAboutPictures = (name: string): boolean =>
  GENERAL_MODEL.test(name) && !SPECIALISED_MODEL.test(name);

/** Lists the models that this key can use to ask about a picture, reading every page of the list. */
export async function listGeminiModels(settings: Settings, signal: AbortSignal): Promise<string[]> {
  if (!settings.geminiKey) throw new AssistantError('Paste an API key first.', 'settings');
  // The saved model is ignored, so that a mistyped name does not prevent choosing another.
  const account = geminiAccount({ ...settings, geminiModel: '' });
  const names: string[] = [];
  try {
    for await (const { name, supportedActions } of await geminiClient(account, signal).models.list()) {
      if (name && supportedActions?.includes('generateContent') && answersAboutPictures(name)) {
        names.push(name.replace('models/', ''));
      }
    }
  } catch (error) {
    throw explainFailure(error, account);
  }
  return names;
}

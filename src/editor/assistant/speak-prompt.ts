import { codingPrompt } from '../../core/assistant/prompts/coding-prompt.ts';
import { hasAssistant } from '../../services/assistant/connect.ts';
import { settings, settingsLoaded } from '../../ui/state/settings.ts';
import { picture } from '../document/stored.ts';
import { ask, modeName } from './ask.ts';
import { dictate } from './voice/dictation.ts';

/** Listens, and leaves a prompt on the clipboard. With no model to hear it, the template is copied straight away. */
export async function speakPrompt(): Promise<void> {
  modeName.value = codingPrompt.name;
  await Promise.all([
    settingsLoaded,
    new Promise((resolve) => picture.subscribe((shown) => shown && resolve(shown))),
  ]);
  const said = hasAssistant(settings.value) ? await dictate() : '';
  if (said !== undefined) await ask(said, codingPrompt);
}

import { codingPrompt } from '../../core/assistant/prompts/coding-prompt.ts';
import { messageOf } from '../../core/error-message.ts';
import { hasAssistant } from '../../services/assistant/connect.ts';
import { settings, settingsLoaded } from '../../ui/state/settings.ts';
import { item } from '../document/stored.ts';
import { ask, modeName } from './ask.ts';
import { announceProblem } from './voice/announce-problem.ts';
import { canDictate, dictate } from './voice/dictation.ts';

/** Listens, and leaves a prompt on the clipboard. A template costs no request, so it is copied even if nothing is heard. */
export async function speakPrompt(): Promise<void> {
  modeName.value = codingPrompt.name;
  await Promise.all([
    settingsLoaded,
    new Promise((resolve) => item.subscribe((shown) => shown && resolve(shown))),
  ]);
  try {
    const said = canDictate(settings.value) ? await dictate() : '';
    if (said !== undefined) await ask(said, codingPrompt);
  } catch (error) {
    if (hasAssistant(settings.value)) return announceProblem(error);
    await ask('', codingPrompt, { caveat: `It lacks your words. ${messageOf(error)}` });
  }
}

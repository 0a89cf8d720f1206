import type { Settings } from '../../core/settings/settings.ts';
import { hasAssistant } from '../assistant/connect.ts';

/** Where dictation is written down: on this computer, or by the connected model. */
export type SpeechRoute = NonNullable<Settings['speechRoute']>;

const isEnglish = (language: string): boolean => /^en\b/i.test(language);

/** Whether a clip may be taken for English without the user having asked for its transcript. */
export const expectsEnglish = (settings: Settings): boolean =>
  settings.speechRoute === 'device' || isEnglish(navigator.language);

/** The model in the package hears only English, so it is the default only where it takes nothing away. */
export function speechRouteOf(settings: Settings, language = navigator.language): SpeechRoute {
  const isChoiceForbidden = settings.aiDisabled && settings.speechRoute === 'model';
  if (settings.speechRoute && !isChoiceForbidden) return settings.speechRoute;
  return hasAssistant(settings) || !isEnglish(language) ? 'model' : 'device';
}

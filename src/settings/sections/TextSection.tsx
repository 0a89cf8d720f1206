import type { VNode } from 'preact';
import { LANGUAGE_SETTINGS, type LanguageSetting } from '../../core/text/languages.ts';
import { changeSettings, settings } from '../../ui/state/settings.ts';
import { Fold } from './Fold.tsx';

const NAMES: Record<LanguageSetting, string> = {
  auto: 'Automatic',
  en: 'English',
  de: 'German',
  fr: 'French',
  es: 'Spanish',
  pt: 'Portuguese',
  it: 'Italian',
  ja: 'Japanese',
  zh: 'Chinese (simplified)',
  ko: 'Korean',
};

export function TextSection(): VNode {
  return (
    <Fold id="text" title="Text" hint="The language that Copy Text reads" holds={['ocrLanguage']}>
      <div class="field">
        <label for="ocrLanguage">Language of text in pictures</label>
        <select
          id="ocrLanguage"
          aria-describedby="ocrLanguage-hint"
          value={settings.value.ocrLanguage}
          onChange={({ currentTarget }) =>
            changeSettings({ ocrLanguage: currentTarget.value as LanguageSetting })
          }
        >
          {LANGUAGE_SETTINGS.map((language) => (
            <option key={language} value={language}>
              {NAMES[language]}
            </option>
          ))}
        </select>
        <div id="ocrLanguage-hint" class="hint">
          Copy Text and Hide Secrets read pictures by OCR, on this computer. Choose a language if Automatic
          gets it wrong.
        </div>
      </div>
    </Fold>
  );
}

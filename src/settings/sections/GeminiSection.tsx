import type { VNode } from 'preact';
import {
  DEFAULT_GEMINI_MODEL,
  DEFAULT_GEMINI_URL,
  DEFAULT_LIVE_MODEL,
  type Settings,
} from '../../core/settings/settings.ts';
import { GeminiKeyLink } from '../../ui/components/GeminiKeyLink.tsx';
import { ModelSetting } from '../fields/ModelSetting.tsx';
import { TextSetting } from '../fields/TextSetting.tsx';
import { Fold } from './Fold.tsx';
import { ModesSection } from './ModesSection.tsx';
import { OtherModelSection } from './OtherModelSection.tsx';
import { Section } from './Section.tsx';

const listModels = async (settings: Settings, signal: AbortSignal): Promise<string[]> =>
  (await import('../../services/assistant/gemini/models.ts')).listGeminiModels(settings, signal);

export function GeminiSection(): VNode {
  return (
    <Section id="gemini" title="Gemini">
      <p>
        To ask about a capture, create a key in <GeminiKeyLink /> and paste it here. A picture is sent only
        when you ask, and without what you blurred or cropped.
      </p>
      <TextSetting name="geminiKey" label="Gemini API key" secret>
        With a free key, Google may read what you send and use it to improve its products. For confidential
        work, use a key with billing turned on.
      </TextSetting>
      <Fold
        id="gateway"
        title="Models and gateway"
        hint="Which Gemini answers, and at what address"
        holds={['geminiModel', 'geminiLiveModel', 'geminiBaseUrl']}
      >
        <ModelSetting
          name="geminiModel"
          label="Gemini model"
          placeholder={DEFAULT_GEMINI_MODEL}
          listModels={listModels}
        >
          Leave it empty for <code>{DEFAULT_GEMINI_MODEL}</code>, which follows Google’s newest Flash model.
          When its quota for the day is used up, Flash-Lite answers.
        </ModelSetting>
        <TextSetting name="geminiLiveModel" label="Live model" placeholder={DEFAULT_LIVE_MODEL}>
          For talking live. Change it only if Google retires this one.
        </TextSetting>
        <TextSetting name="geminiBaseUrl" label="Gemini base URL" placeholder={DEFAULT_GEMINI_URL}>
          Only for a team’s gateway, which then gets your key and all that you send.
        </TextSetting>
      </Fold>
      <OtherModelSection />
      <ModesSection />
    </Section>
  );
}

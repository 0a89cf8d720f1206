import type { VNode } from 'preact';
import { DEFAULT_GEMINI_MODEL } from '../core/settings.ts';
import { GeminiKeyLink } from '../ui/GeminiKeyLink.tsx';
import { Section } from './Section.tsx';
import { TextSetting } from './TextSetting.tsx';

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
      <TextSetting name="geminiModel" label="Gemini model" placeholder={DEFAULT_GEMINI_MODEL}>
        Leave it empty for <code>{DEFAULT_GEMINI_MODEL}</code>, which follows Google’s newest Flash model.
      </TextSetting>
    </Section>
  );
}

import type { VNode } from 'preact';
import { type SpeechRoute, speechRouteOf } from '../../services/speech/route.ts';
import { Choice } from '../../ui/components/Choice.tsx';
import { changeSettings, settings } from '../../ui/state/settings.ts';
import { Section } from './Section.tsx';

const LABEL = 'Write down what I say';
const ON_DEVICE: Record<string, SpeechRoute> = { 'On this computer': 'device' };

export function SpeechSection(): VNode {
  const { aiDisabled } = settings.value;
  return (
    <Section id="speech" title="Speech">
      <div class="field">
        <strong>{LABEL}</strong>
        <Choice<SpeechRoute>
          label={LABEL}
          choices={aiDisabled ? ON_DEVICE : { ...ON_DEVICE, 'With the connected model': 'model' }}
          value={speechRouteOf(settings.value)}
          onChange={(speechRoute) => changeSettings({ speechRoute })}
        />
        <div class="hint">
          On this computer, Speak understands English only, needs no key and sends nothing.
          {!aiDisabled && ' The connected model understands other languages too, and is sent your voice.'}
        </div>
      </div>
    </Section>
  );
}

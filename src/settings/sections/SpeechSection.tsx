import type { VNode } from 'preact';
import type { SpeechRoute } from '../../services/speech/route.ts';
import { Choice } from '../../ui/components/Choice.tsx';
import { changeSettings, settings } from '../../ui/state/settings.ts';
import { Fold } from './Fold.tsx';

const LABEL = 'Write down what I say';
const WITHOUT_MODEL: Record<string, SpeechRoute | null> = { Automatic: null, 'On this computer': 'device' };

export function SpeechSection(): VNode {
  const { aiDisabled, speechRoute } = settings.value;
  return (
    <Fold id="speech" title="Speech" hint="Where dictation is written down" holds={['speechRoute']}>
      <div class="field">
        <strong>{LABEL}</strong>
        <Choice<SpeechRoute | null>
          label={LABEL}
          choices={aiDisabled ? WITHOUT_MODEL : { ...WITHOUT_MODEL, 'With the connected model': 'model' }}
          value={aiDisabled && speechRoute === 'model' ? null : speechRoute}
          onChange={(chosen) => changeSettings({ speechRoute: chosen })}
        />
        <div class="hint">
          On this computer, Speak understands English only, needs no key and sends nothing.
          {!aiDisabled &&
            ' The connected model understands other languages too, and is sent your voice. Automatic uses the model if one is connected, or if the browser is not in English.'}
        </div>
      </div>
    </Fold>
  );
}

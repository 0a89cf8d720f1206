import type { VNode } from 'preact';
import { DEFAULT_OTHER_URL, type Settings } from '../../core/settings/settings.ts';
import { listOtherModels, testOtherServer } from '../../services/assistant/openai/client.ts';
import { Button } from '../../ui/components/Button.tsx';
import { Choice } from '../../ui/components/Choice.tsx';
import { changeSettings, settings } from '../../ui/state/settings.ts';
import { ModelSetting } from '../fields/ModelSetting.tsx';
import { TextSetting } from '../fields/TextSetting.tsx';
import { useServerCheck } from '../fields/useServerCheck.tsx';
import { Fold } from './Fold.tsx';

const PROVIDER_LABEL = 'Use it';
const PROVIDER_CHOICES: Record<string, Settings['assistantProvider']> = {
  Never: 'gemini',
  'When Gemini fails': 'gemini-then-other',
  'In place of Gemini': 'other',
};

async function testConnection(signal: AbortSignal): Promise<string> {
  const tested = settings.value;
  await testOtherServer(tested, await (await fetch('/icons/icon-128.png')).blob(), signal);
  return `Connected: ${tested.otherModel} answered a question about a picture.`;
}

function ServerFields(): VNode {
  const { run, outcome } = useServerCheck();
  return (
    <>
      <TextSetting name="otherUrl" label="Server address" placeholder={DEFAULT_OTHER_URL}>
        Leave it empty for Ollama on this computer, and start Ollama with{' '}
        <code class="to-copy">OLLAMA_ORIGINS={location.origin}</code>
      </TextSetting>
      <TextSetting name="otherKey" label="Server key" secret>
        Only if the server asks for one. Your Gemini key is never sent to it.
      </TextSetting>
      <ModelSetting name="otherModel" label="Server model" listModels={listOtherModels}>
        It must be able to see pictures. Of a clip it gets a few stills, and a transcript in place of the
        sound.
      </ModelSetting>
      <TextSetting name="otherContextTokens" label="Context size" placeholder="Automatic">
        In tokens. Long text is cut to fit it. Ollama reports its own, so fill this in only for another
        server.
      </TextSetting>
      <TextSetting name="otherSpeechModel" label="Speech model" placeholder={settings.value.otherModel}>
        For spoken questions, if the server has another model for them, such as <code>whisper-1</code>.
      </TextSetting>
      <div class="server-check">
        <Button label="Test Connection" onClick={() => run(testConnection)} />
        {outcome}
      </div>
    </>
  );
}

export function OtherModelSection(): VNode {
  const { assistantProvider } = settings.value;
  return (
    <Fold
      id="other-model"
      title="Another model"
      hint="Ollama, or an OpenAI-compatible server"
      holds={['assistantProvider']}
    >
      <div class="field">
        <strong>{PROVIDER_LABEL}</strong>
        <Choice
          label={PROVIDER_LABEL}
          choices={PROVIDER_CHOICES}
          value={assistantProvider}
          onChange={(chosen) => changeSettings({ assistantProvider: chosen })}
        />
      </div>
      {assistantProvider !== 'gemini' && <ServerFields />}
    </Fold>
  );
}

import { useSignal } from '@preact/signals';
import type { ComponentProps, VNode } from 'preact';
import { counted } from '../../core/format.ts';
import type { Settings } from '../../core/settings/settings.ts';
import { Button } from '../../ui/components/Button.tsx';
import { changeSettings, settings } from '../../ui/state/settings.ts';
import { TextSetting } from './TextSetting.tsx';
import { useServerCheck } from './useServerCheck.tsx';

interface Props extends ComponentProps<typeof TextSetting> {
  listModels(settings: Settings, signal: AbortSignal): Promise<string[]>;
}

/** A model's name, typed or picked from its server's list. The list is fetched only when asked for. */
export function ModelSetting({ listModels, ...field }: Props): VNode {
  const models = useSignal<string[]>([]);
  // The text field is uncontrolled, so picking a model changes its key to remount it with the new name.
  const fieldKey = useSignal(0);
  const { run, outcome } = useServerCheck();
  const current = settings.value[field.name];

  async function load(signal: AbortSignal): Promise<string> {
    models.value = [];
    models.value = [...new Set(await listModels(settings.value, signal))];
    return `Found ${counted(models.value.length, 'model')}.`;
  }

  function pick(model: string): void {
    changeSettings({ [field.name]: model });
    fieldKey.value++;
  }

  return (
    <div class="field">
      <TextSetting key={fieldKey.value} {...field} />
      <div class="server-check">
        <Button label="List Models" onClick={() => run(load)} />
        {models.value.length > 0 && (
          <select
            aria-label="Available models"
            value={models.value.includes(current) ? current : ''}
            onChange={({ currentTarget }) => pick(currentTarget.value)}
          >
            <option value="" disabled>
              Choose a model
            </option>
            {models.value.map((model) => (
              <option key={model} value={model}>
                {model}
              </option>
            ))}
          </select>
        )}
        {outcome}
      </div>
    </div>
  );
}

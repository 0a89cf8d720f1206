import type { VNode } from 'preact';
import { parseCustomPatterns } from '../../core/secrets/custom-patterns.ts';
import { Checkbox } from '../../ui/components/Checkbox.tsx';
import { changeSettings, policy, settings } from '../../ui/state/settings.ts';
import { Lockable } from '../fields/Lockable.tsx';
import { TextSetting } from '../fields/TextSetting.tsx';
import { Fold } from './Fold.tsx';
import { Section } from './Section.tsx';

const PERSONAL_SWITCHES = [
  ['hidesNames', 'Hide names'],
  ['hidesAddresses', 'Hide street addresses'],
  ['hidesBirthDates', 'Hide birth dates'],
] as const;

export function SecretsSection(): VNode {
  const { hidesSecrets, ownSecrets } = settings.value;
  return (
    <Section id="secrets" title="Secrets">
      <p class="muted">
        Hide Secrets finds email addresses, phone and card numbers, keys, passwords and more, all on this
        computer. It can miss some, so look each picture over.
      </p>
      <Lockable name="hidesSecrets">
        <Checkbox
          label="Hide secrets automatically, before anything is saved to Drive"
          checked={hidesSecrets}
          onChange={(checked) => changeSettings({ hidesSecrets: checked })}
        />
      </Lockable>
      <fieldset class="field" disabled={Boolean(policy.value.hidesSecrets)} role="none">
        <div class="switch-row">
          {PERSONAL_SWITCHES.map(([name, label]) => (
            <Checkbox
              key={name}
              label={label}
              checked={settings.value[name]}
              onChange={(checked) => changeSettings({ [name]: checked })}
            />
          ))}
        </div>
        <p class="hint">These three are found by their labels. They alone do not hold up a quick share.</p>
      </fieldset>
      <Fold
        id="patterns"
        title="More to hide"
        hint="Project names, customer numbers and the like"
        holds={['ownSecrets']}
      >
        <TextSetting
          name="ownSecrets"
          label="Your own words and patterns"
          multiline
          placeholder={'Project Falcon\n/CUST-\\d{6}/'}
        >
          One on each line. Put a regular expression between slashes.
          <div class="problems" role="alert">
            {parseCustomPatterns(ownSecrets).problems.join('\n')}
          </div>
        </TextSetting>
      </Fold>
    </Section>
  );
}

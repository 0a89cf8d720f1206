import type { ComponentChildren, VNode } from 'preact';
import type { Settings } from '../core/settings.ts';
import { changeSettings, settings } from '../ui/settings.ts';

interface Props {
  name: { [Key in keyof Settings]: string extends Settings[Key] ? Key : never }[keyof Settings];
  label: string;
  secret?: boolean;
  placeholder?: string;
  /** The hint under the field. */
  children?: ComponentChildren;
}

export function TextSetting({ name, label, secret, placeholder, children }: Props): VNode {
  return (
    <div class="field">
      <label for={name}>{label}</label>
      <input
        id={name}
        {...(secret ? { type: 'password' } : { type: 'text' })}
        defaultValue={settings.peek()[name]}
        placeholder={placeholder}
        autocomplete="off"
        spellcheck={false}
        aria-describedby={`${name}-hint`}
        onInput={({ currentTarget }) => changeSettings({ [name]: currentTarget.value.trim() })}
      />
      <div id={`${name}-hint`} class="hint">
        {children}
      </div>
    </div>
  );
}

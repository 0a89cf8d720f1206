import type { ComponentChildren, VNode } from 'preact';
import type { Settings } from '../../core/settings/settings.ts';
import { changeSettings, policy, settings } from '../../ui/state/settings.ts';
import { Lockable } from './Lockable.tsx';

interface Props {
  name: { [Key in keyof Settings]: string extends Settings[Key] ? Key : never }[keyof Settings];
  label: string;
  secret?: boolean;
  multiline?: boolean;
  placeholder?: string;
  /** The hint under the field. */
  children?: ComponentChildren;
}

export function TextSetting({ name, label, secret, multiline, placeholder, children }: Props): VNode {
  const field = {
    id: name,
    defaultValue: settings.peek()[name],
    value: policy.value[name],
    placeholder,
    autocomplete: 'off',
    spellcheck: false,
    'aria-describedby': `${name}-hint`,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) =>
      changeSettings({ [name]: currentTarget.value.trim() }),
  };
  return (
    <Lockable name={name}>
      <label for={name}>{label}</label>
      {multiline ? (
        <textarea {...field} rows={3} />
      ) : (
        <input {...field} {...(secret ? { type: 'password' } : { type: 'text' })} />
      )}
      <div id={`${name}-hint`} class="hint">
        {children}
      </div>
    </Lockable>
  );
}

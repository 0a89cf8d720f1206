import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import './choice.css';

interface Props<Value> {
  label: string;
  /** Values by their names. */
  choices: Readonly<Record<string, Value>>;
  value: Value;
  onChange(value: Value): void;
  /** Shown in place of the name, which becomes a tooltip. */
  picture?(value: Value): VNode;
}

/** A row of radio buttons. */
export function Choice<Value>({ label, choices, value, onChange, picture }: Props<Value>): VNode {
  const group = useId();
  return (
    <div class="choice" role="radiogroup" aria-label={label}>
      {Object.entries(choices).map(([name, choice]) => (
        <label key={name} title={picture && name} class={picture && 'pictured'}>
          <input
            type="radio"
            name={group}
            aria-label={name}
            checked={choice === value}
            onChange={() => onChange(choice)}
          />
          <span aria-hidden="true">{picture?.(choice) ?? name}</span>
        </label>
      ))}
    </div>
  );
}

import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import './choice.css';

interface Props<Value> {
  label: string;
  /** Maps each option's label to its value. */
  choices: Readonly<Record<string, Value>>;
  value: Value;
  onChange(value: Value): void;
  /** Renders an icon in place of an option's label, which becomes its tooltip. */
  renderIcon?(value: Value): VNode;
}

/** A row of radio buttons. */
export function Choice<Value>({ label, choices, value, onChange, renderIcon }: Props<Value>): VNode {
  const group = useId();
  return (
    <div class="choice" role="radiogroup" aria-label={label}>
      {Object.entries(choices).map(([name, choice]) => (
        <label key={name} title={renderIcon && name} class={renderIcon && 'pictured'}>
          <input
            type="radio"
            name={group}
            aria-label={name}
            checked={choice === value}
            onChange={() => onChange(choice)}
          />
          <span aria-hidden="true">{renderIcon?.(choice) ?? name}</span>
        </label>
      ))}
    </div>
  );
}

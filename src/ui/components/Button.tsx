import { useSignal } from '@preact/signals';
import type { ButtonHTMLAttributes, ComponentType, VNode } from 'preact';

export type Icon = ComponentType<{ size?: number }>;

export interface ButtonProps extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'icon' | 'role'> {
  /** Its accessible name, whether or not it is written on the button. */
  label: string;
  icon?: Icon;
  iconOnly?: boolean;
  variant?: 'plain' | 'primary' | 'quiet' | 'danger';
  /** Shown in the tooltip, such as `Ctrl+S`. */
  shortcut?: string;
}

export const formatShortcut = (shortcut: string): string =>
  navigator.platform.startsWith('Mac') ? shortcut.replaceAll('Ctrl+', '⌘') : shortcut;

export function Button({
  label,
  icon: Glyph,
  iconOnly,
  variant = 'plain',
  shortcut,
  children,
  disabled,
  onClick,
  ...rest
}: ButtonProps): VNode {
  // A disabled button would drop the keyboard's focus, and the next Enter would go to the page.
  const hasKeyboard = useSignal(false);
  const isOnlyMarkedDisabled = Boolean(disabled) && hasKeyboard.value;
  const tooltip = shortcut ? `${label} (${formatShortcut(shortcut)})` : iconOnly ? label : undefined;
  return (
    <button
      type="button"
      aria-label={label}
      title={tooltip}
      disabled={disabled && !isOnlyMarkedDisabled}
      aria-disabled={isOnlyMarkedDisabled || undefined}
      onClick={disabled ? (event) => event.preventDefault() : onClick}
      onKeyDown={() => {
        hasKeyboard.value = true;
      }}
      onBlur={() => {
        hasKeyboard.value = false;
      }}
      {...rest}
      class={['button', variant, iconOnly && 'icon-only', rest.class].filter(Boolean).join(' ')}
    >
      {Glyph && <Glyph size={iconOnly ? 18 : 16} />}
      {!iconOnly && <span class="button-label">{label}</span>}
      {children}
    </button>
  );
}

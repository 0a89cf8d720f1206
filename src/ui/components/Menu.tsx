import { useSignal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { useId } from 'preact/hooks';
import { announceFailure } from '../state/announce.ts';
import { Button, type ButtonProps, formatShortcut } from './Button.tsx';
import './floating.css';

function moveFocus(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  const direction = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!direction || !(event.target instanceof HTMLButtonElement)) return;
  const items = [...event.currentTarget.querySelectorAll<HTMLButtonElement>('button:enabled')];
  event.preventDefault();
  items.at((items.indexOf(event.target) + direction) % items.length)?.focus();
}

/** A button that opens a panel of `MenuItem`s, or of other controls. */
export function Menu({ children, ...button }: ButtonProps & { children: ComponentChildren }): VNode {
  const [id, isOpen] = [useId(), useSignal(false)];
  return (
    <>
      <Button {...button} popovertarget={id} />
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only passes the focus among its buttons */}
      <div
        id={id}
        popover="auto"
        class="menu"
        onKeyDown={moveFocus}
        onBeforeToggle={({ newState }) => {
          if (newState === 'open') isOpen.value = true;
        }}
        onToggle={({ newState, currentTarget }) => {
          // The items go only now. The browser gives the focus back to the button only if one of them still has it.
          if (newState === 'closed') isOpen.value = false;
          else currentTarget.querySelector<HTMLElement>('input, button:enabled')?.focus();
        }}
      >
        {isOpen.value && children}
      </div>
    </>
  );
}

export function MenuItem({
  label,
  icon: Glyph,
  shortcut,
  disabled,
  run,
}: Pick<ButtonProps, 'label' | 'icon' | 'shortcut' | 'disabled'> & { run(): unknown }): VNode {
  return (
    <button
      type="button"
      class="menu-item"
      aria-label={label}
      disabled={disabled}
      onClick={({ currentTarget }) => {
        currentTarget.closest<HTMLElement>('[popover]')?.hidePopover();
        Promise.try(run).catch(announceFailure);
      }}
    >
      {Glyph && <Glyph size={16} />}
      {label}
      {shortcut && <span class="muted">{formatShortcut(shortcut)}</span>}
    </button>
  );
}
